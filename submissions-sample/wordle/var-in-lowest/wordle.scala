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

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = {
    val i = xs.indexOf(elem)
    if (n == 0 || i == -1) xs
    else removeN(xs.take(i) ::: xs.drop(i + 1), elem, n - 1)
  }

  def pool(secret: String, word: String): List[Char] = {
    val pairs = secret.zip(word).toList
    pairs.filter(p => p._1 != p._2).map(p => p._1)
  }

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = (secret, word) match {
    case (s :: srest, w :: wrest) if s == w           => Correct :: aux(srest, wrest, pool)
    case (_ :: srest, w :: wrest) if pool.contains(w) => Present :: aux(srest, wrest, removeN(pool, w, 1))
    case (_ :: srest, _ :: wrest)                     => Absent :: aux(srest, wrest, pool)
    case _                                            => Nil
  }

  def score(secret: String, word: String): List[Tip] = {
    val letters = pool(secret, word)
    aux(secret.toList, word.toList, letters)
  }

  def eval(t: Tip): Int = t match {
    case Correct => 10
    case Present => 1
    case Absent  => 0
  }

  def iscore(secret: String, word: String): Int = {
    (for (tip <- score(secret, word)) yield eval(tip)).sum
  }

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = {
    var best = current
    var found = acc
    for (s <- secrets) {
      val n = iscore(s, word)
      if (n < best) {
        best = n
        found = List(s)
      } else if (n == best) {
        found = s :: found
      }
    }
    found
  }

  def evil(secrets: List[String], word: String): List[String] = {
    lowest(secrets, word, Int.MaxValue, List())
  }

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val counts = secrets.flatten.groupMapReduce(identity)(_ => 1.0)(_ + _)
    val total = counts.values.sum
    counts.map((c, n) => c -> (total - n) / total)
  }

  def rank(frqs: Map[Char, Double], s: String): Double = {
    if (s.isEmpty) 0.0 else frqs(s.head) + rank(frqs, s.tail)
  }

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val frqs = frequencies(secrets)
    val candidates = evil(secrets, word)
    val best = candidates.map(rank(frqs, _)).max
    candidates.filter(rank(frqs, _) == best)
  }
}
