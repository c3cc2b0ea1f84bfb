// Evil Wordle. README.md has the tasks; replace each ??? with your answer.
object M2 {

  import scala.io.Source
  import scala.util.Try

  val url = "https://nms.kcl.ac.uk/christian.urban/wordle.txt"

  // Keep this type and its import.
  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  // Task 1: the lines of a file.
  def get_wordle_list(url: String): List[String] = ???

  // Task 2: the list without the first n occurrences of elem.
  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = ???

  // Task 3: the tips for a guess.
  def pool(secret: String, word: String): List[Char] = ???

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = ???

  def score(secret: String, word: String): List[Tip] = ???

  // Task 4: the tips as a number.
  def eval(t: Tip): Int = ???

  def iscore(secret: String, word: String): Int = ???

  // Task 5: the secrets with the lowest iscore.
  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = ???

  def evil(secrets: List[String], word: String): List[String] = ???

  // Task 6: how rare each letter is.
  def frequencies(secrets: List[String]): Map[Char, Double] = ???

  // Task 7: the evil secrets with the rarest letters.
  def rank(frqs: Map[Char, Double], s: String): Double = ???

  def ranked_evil(secrets: List[String], word: String): List[String] = ???
}
