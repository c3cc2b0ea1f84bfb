// Vectors for answers, a sorted pool, a `lowest` that ignores its last two arguments, a default frequency, ranks summed
// from the smallest, and ties found with a tolerance.
object M2 {

  import scala.io.Source
  import scala.util.Using

  abstract class Tip
  case object Absent extends Tip
  case object Present extends Tip
  case object Correct extends Tip

  def get_wordle_list(url: String) =
    Using(Source.fromURL(url))(_.getLines().toVector).getOrElse(Vector.empty)

  def removeN[A](xs: List[A], elem: A, n: Int) = {
    val dropped = xs.zipWithIndex.filter(_._1 == elem).take(n).map(_._2).toSet
    xs.indices.filterNot(dropped).map(xs).toList
  }

  def pool(secret: String, word: String) =
    secret.lazyZip(word).toVector.filter(_ != _).map(_._1).sorted

  def aux(secret: Seq[Char], word: Seq[Char], pool: Seq[Char]) =
    secret
      .zip(word)
      .foldLeft((Vector.empty[Tip], pool)) {
        case ((tips, left), (s, w)) if s == w           => (tips :+ Correct, left)
        case ((tips, left), (_, w)) if left.contains(w) => (tips :+ Present, left.diff(Seq(w)))
        case ((tips, left), _)                          => (tips :+ Absent, left)
      }
      ._1

  def score(secret: String, word: String) = aux(secret.toVector, word.toVector, pool(secret, word))

  def eval(t: Tip) = if (t == Correct) 10 else if (t == Present) 1 else 0

  def iscore(secret: String, word: String) = score(secret, word).foldLeft(0)(_ + eval(_))

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]) =
    secrets.groupBy(iscore(_, word)).minBy(_._1)._2.sortBy(_.reverse).toVector

  def evil(secrets: List[String], word: String) = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]) = {
    val share = 1.0 / (5 * secrets.length)
    secrets.flatten.groupMapReduce(identity)(_ => 1)(_ + _).map((c, n) => (c, 1 - n * share)).withDefaultValue(1.0)
  }

  def rank(frqs: Map[Char, Double], s: String) = s.toVector.map(frqs).sorted.sum

  def ranked_evil(secrets: List[String], word: String) = {
    val frqs = frequencies(secrets)
    val words = evil(secrets, word)
    val highest = words.map(rank(frqs, _)).max
    words.filter(highest - rank(frqs, _) < 1e-9)
  }
}
