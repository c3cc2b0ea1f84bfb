object M2 {

  import scala.io.Source
  import scala.util._

  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  def get_wordle_list(url: String): List[String] = {
    try {
      Source.fromURL(url, "ISO-8859-1").mkString.split("\n").toList
    } catch {
      case e: Exception => List()
    }
  }

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = xs match {
    case Nil                             => Nil
    case x :: rest if x == elem && n > 0 => removeN(rest, elem, n - 1)
    case x :: rest                       => x :: removeN(rest, elem, n)
  }

  def pool(secret: String, word: String): List[Char] =
    secret.toList.diff(secret.zip(word).collect { case (s, w) if s == w => s })

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = {
    if (word.isEmpty) List()
    else if (word.head == secret.head) List(Correct) ++ aux(secret.tail, word.tail, pool)
    else if (!pool.contains(word.head)) List(Absent) ++ aux(secret.tail, word.tail, pool)
    else List(Present) ++ aux(secret.tail, word.tail, pool.diff(List(word.head)))
  }

  def score(secret: String, word: String): List[Tip] = aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = t match {
    case Correct => 10
    case Present => 1
    case Absent  => 0
  }

  def iscore(secret: String, word: String): Int = score(secret, word).foldLeft(0)(_ + eval(_))

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = {
    if (secrets.isEmpty) acc.reverse
    else {
      val n = iscore(secrets.head, word)
      val kept = if (n < current) List() else acc
      lowest(secrets.tail, word, n.min(current), if (n <= current) secrets.head :: kept else kept)
    }
  }

  def evil(secrets: List[String], word: String): List[String] = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val chars = secrets.flatMap(s => s.toList)
    val total = chars.size
    chars.groupBy(c => c).map(g => (g._1, 1.0 - g._2.size.toDouble / total))
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.foldLeft(0.0)(_ + frqs.getOrElse(_, 0.0))

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val frqs = frequencies(secrets)
    evil(secrets, word).groupBy(w => rank(frqs, w)).toList.sortBy(_._1).head._2
  }
}
