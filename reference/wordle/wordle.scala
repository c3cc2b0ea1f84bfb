object M2 {

  import scala.io.Source
  import scala.util.Using

  sealed abstract class Tip
  case object Absent extends Tip
  case object Present extends Tip
  case object Correct extends Tip

  def get_wordle_list(url: String): List[String] =
    Using(Source.fromURL(url, "UTF-8"))(_.getLines().toList).getOrElse(Nil)

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] =
    xs.diff(List.fill(n)(elem))

  def pool(secret: String, word: String): List[Char] =
    secret.toList.zip(word).collect { case (s, w) if s != w => s }

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    (secret, word) match {
      case (s :: ss, w :: ws) =>
        if (s == w) Correct :: aux(ss, ws, pool)
        else if (pool.contains(w)) Present :: aux(ss, ws, removeN(pool, w, 1))
        else Absent :: aux(ss, ws, pool)
      case _ => Nil
    }

  def score(secret: String, word: String): List[Tip] =
    aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = t match {
    case Correct => 10
    case Present => 1
    case Absent  => 0
  }

  def iscore(secret: String, word: String): Int =
    score(secret, word).map(eval).sum

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] =
    secrets match {
      case Nil => acc
      case secret :: rest =>
        val points = iscore(secret, word)
        if (points < current) lowest(rest, word, points, List(secret))
        else if (points == current) lowest(rest, word, current, secret :: acc)
        else lowest(rest, word, current, acc)
    }

  def evil(secrets: List[String], word: String): List[String] =
    lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val letters = secrets.flatten
    val total = letters.length.toDouble
    letters.groupBy(identity).map { case (letter, copies) => letter -> (1 - copies.length / total) }
  }

  def rank(frqs: Map[Char, Double], s: String): Double =
    s.toList.map(frqs).sum

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val frqs = frequencies(secrets)
    evil(secrets, word).groupBy(rank(frqs, _)).maxBy(_._1)._2
  }
}
