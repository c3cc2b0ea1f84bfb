object M2 {

  import scala.io.Source
  import scala.util._

  abstract class Tip
  case object Absent extends Tip
  case object Present extends Tip
  case object Correct extends Tip

  def get_wordle_list(url: String): List[String] =
    Using(Source.fromURL(url))(source => source.getLines().toList).toOption.toList.flatten

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = xs match {
    case Nil                 => Nil
    case _ if n == 0         => xs
    case h :: t if h == elem => removeN(t, elem, n - 1)
    case h :: t              => h :: removeN(xs, elem, n)
  }

  def pool(secret: String, word: String): List[Char] =
    (for (i <- 0 until 5 if secret(i) != word(i)) yield secret(i)).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = {
    if (word.isEmpty) List()
    else if (word.head == secret.head) List(Correct) ++ aux(secret.tail, word.tail, pool)
    else if (!pool.contains(word.head)) List(Absent) ++ aux(secret.tail, word.tail, pool)
    else List(Present) ++ aux(secret.tail, word.tail, pool.diff(List(word.head)))
  }

  def score(secret: String, word: String): List[Tip] =
    aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = {
    if (t == Correct) 10 else if (t == Present) 1 else 0
  }

  def iscore(secret: String, word: String): Int = score(secret, word).map(eval).sum

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = secrets match {
    case Nil => acc
    case s :: rest =>
      iscore(s, word) match {
        case n if n < current => lowest(rest, word, n, List(s))
        case n if n > current => lowest(rest, word, current, acc)
        case _                => lowest(rest, word, current, s :: acc)
      }
  }

  def evil(secrets: List[String], word: String): List[String] = {
    lowest(secrets, word, Int.MaxValue, List())
  }

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val chars = secrets.flatMap(s => s.toList)
    val total = chars.size
    chars.groupBy(c => c).map(g => (g._1, 1.0 - g._2.size.toDouble / total))
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.map(frqs).sum

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val f = frequencies(secrets)
    val sorted = evil(secrets, word).map(w => (w, rank(f, w))).sortBy(p => -p._2)
    sorted.takeWhile(p => p._2 == sorted.head._2).map(p => p._1)
  }
}
