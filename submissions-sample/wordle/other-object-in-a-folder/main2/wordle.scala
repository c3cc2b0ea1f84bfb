object Wordle {

  import scala.io.Source
  import scala.util._

  abstract class Tip
  case object Absent extends Tip
  case object Present extends Tip
  case object Correct extends Tip

  def get_wordle_list(url: String): List[String] = {
    try {
      Source.fromURL(url, "ISO-8859-1").mkString.split("\n").toList
    } catch {
      case e: Exception => List()
    }
  }

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = {
    val i = xs.indexOf(elem)
    if (n == 0 || i == -1) xs
    else removeN(xs.take(i) ::: xs.drop(i + 1), elem, n - 1)
  }

  def pool(secret: String, word: String): List[Char] = {
    val pairs = secret.zip(word).toList
    pairs.filter(p => p._1 != p._2).map(p => p._1)
  }

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = {
    if (word.isEmpty) List()
    else if (word.head == secret.head) List(Correct) ++ aux(secret.tail, word.tail, pool)
    else if (!pool.contains(word.head)) List(Absent) ++ aux(secret.tail, word.tail, pool)
    else List(Present) ++ aux(secret.tail, word.tail, pool.diff(List(word.head)))
  }

  def score(secret: String, word: String): List[Tip] = {
    val letters = pool(secret, word)
    aux(secret.toList, word.toList, letters)
  }

  def eval(t: Tip): Int = {
    if (t == Correct) 10 else if (t == Present) 1 else 0
  }

  def iscore(secret: String, word: String): Int = {
    (for (tip <- score(secret, word)) yield eval(tip)).sum
  }

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = {
    if (secrets.isEmpty) acc.reverse
    else {
      val n = iscore(secrets.head, word)
      val kept = if (n < current) List() else acc
      lowest(secrets.tail, word, n.min(current), if (n <= current) secrets.head :: kept else kept)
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

  def rank(frqs: Map[Char, Double], s: String): Double = {
    if (s.isEmpty) 0.0 else frqs(s.head) + rank(frqs, s.tail)
  }

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val f = frequencies(secrets)
    val sorted = evil(secrets, word).map(w => (w, rank(f, w))).sortBy(p => -p._2)
    sorted.takeWhile(p => p._2 == sorted.head._2).map(p => p._1)
  }
}
