object M2 {

  import scala.io.Source
  import scala.util._

  abstract class Tip
  case object Absent extends Tip
  case object Present extends Tip
  case object Correct extends Tip

  def get_wordle_list(url: String): List[String] =
    Try(Source.fromURL(url).getLines().toList).getOrElse(Nil)

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = {
    val i = xs.indexOf(elem)
    if (n == 0 || i == -1) xs
    else removeN(xs.take(i) ::: xs.drop(i + 1), elem, n - 1)
  }

  def pool(secret: String, word: String): List[Char] =
    (for (i <- 0 until 5 if secret(i) != word(i)) yield secret(i)).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    secret.zip(word).map { (s, w) =>
      if (s == w) Correct else if (pool.contains(w)) Present else Absent
    }

  def score(secret: String, word: String): List[Tip] = aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = t match {
    case Correct => 10
    case Present => 1
    case Absent  => 0
  }

  def iscore(secret: String, word: String): Int = {
    (for (tip <- score(secret, word)) yield eval(tip)).sum
  }

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = secrets match {
    case Nil => acc
    case s :: rest =>
      iscore(s, word) match {
        case n if n < current => lowest(rest, word, n, List(s))
        case n if n > current => lowest(rest, word, current, acc)
        case _                => lowest(rest, word, current, s :: acc)
      }
  }

  def evil(secrets: List[String], word: String): List[String] = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val counts = secrets.flatten.groupMapReduce(identity)(_ => 1.0)(_ + _)
    val total = counts.values.sum
    counts.map((c, n) => c -> (total - n) / total)
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.map(frqs).sum

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val f = frequencies(secrets)
    val sorted = evil(secrets, word).map(w => (w, rank(f, w))).sortBy(p => -p._2)
    sorted.takeWhile(p => p._2 == sorted.head._2).map(p => p._1)
  }
}
