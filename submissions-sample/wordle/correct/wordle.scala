object M2 {

  import scala.io.Source
  import scala.util._

  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  def get_wordle_list(url: String): List[String] =
    Try(Source.fromURL(url).getLines().toList).getOrElse(Nil)

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = xs match {
    case Nil                             => Nil
    case x :: rest if x == elem && n > 0 => removeN(rest, elem, n - 1)
    case x :: rest                       => x :: removeN(rest, elem, n)
  }

  def pool(secret: String, word: String): List[Char] =
    (for (i <- 0 until 5 if secret(i) != word(i)) yield secret(i)).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] = (secret, word) match {
    case (s :: srest, w :: wrest) if s == w           => Correct :: aux(srest, wrest, pool)
    case (_ :: srest, w :: wrest) if pool.contains(w) => Present :: aux(srest, wrest, removeN(pool, w, 1))
    case (_ :: srest, _ :: wrest)                     => Absent :: aux(srest, wrest, pool)
    case _                                            => Nil
  }

  def score(secret: String, word: String): List[Tip] = aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = t match {
    case Correct => 10
    case Present => 1
    case Absent  => 0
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

  def evil(secrets: List[String], word: String): List[String] = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val all = secrets.mkString
    (for (c <- 'a' to 'z') yield c -> (1 - all.count(_ == c) / all.length.toDouble)).toMap
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.map(frqs).sum

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val frqs = frequencies(secrets)
    val candidates = evil(secrets, word)
    val best = candidates.map(rank(frqs, _)).max
    candidates.filter(rank(frqs, _) == best)
  }
}
