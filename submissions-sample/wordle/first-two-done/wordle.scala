object M2 {

  import scala.io.Source
  import scala.util._

  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  def get_wordle_list(url: String): List[String] =
    Try(Source.fromURL(url).getLines().toList).getOrElse(Nil)

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] =
    (1 to n).foldLeft(xs)((left, _) => left.diff(List(elem)))

  def pool(secret: String, word: String): List[Char] =
    (for (i <- 0 until 5 if secret(i) != word(i)) yield secret(i)).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = ???

  def score(secret: String, word: String): List[Tip] = ???

  def eval(t: Tip): Int = ???

  def iscore(secret: String, word: String): Int = ???

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = ???

  def evil(secrets: List[String], word: String): List[String] = ???

  def frequencies(secrets: List[String]): Map[Char, Double] = ???

  def rank(frqs: Map[Char, Double], s: String): Double = ???

  def ranked_evil(secrets: List[String], word: String): List[String] = ???
}
