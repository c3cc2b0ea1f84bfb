// An enum, a pool in reverse, a `lowest` that is not tail-recursive, a frequency for every letter from a to z, and
// ranks summed from the right.
object M2:
  import scala.io.Source
  import scala.util.Try

  enum Tip:
    case Correct, Present, Absent
  import Tip.*

  def get_wordle_list(url: String): List[String] =
    Try(Source.fromURL(url)(using "ISO-8859-1").mkString.split("\n").toList).getOrElse(Nil)

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] = xs match
    case _ if n == 0    => xs
    case Nil            => Nil
    case `elem` :: rest => removeN(rest, elem, n - 1)
    case other :: rest  => other :: removeN(rest, elem, n)

  def pool(secret: String, word: String): List[Char] =
    (4 to 0 by -1).filter(i => secret(i) != word(i)).map(secret).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    if word.isEmpty then Nil
    else if word.head == secret.head then Correct :: aux(secret.tail, word.tail, pool)
    else (if pool.contains(word.head) then Present else Absent) :: aux(secret.tail, word.tail, removeN(pool, word.head, 1))

  def score(secret: String, word: String): List[Tip] = aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = Map(Correct -> 10, Present -> 1).getOrElse(t, 0)

  def iscore(secret: String, word: String): Int = score(secret, word).map(eval).sum

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = secrets match
    case Nil => acc
    case secret :: rest =>
      val best = lowest(rest, word, current, acc)
      val difference = iscore(secret, word) - best.headOption.fold(current)(iscore(_, word))
      if difference < 0 then List(secret) else if difference == 0 then secret :: best else best

  def evil(secrets: List[String], word: String): List[String] = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] =
    val letters = secrets.mkString
    ('a' to 'z').map(c => c -> letters.count(_ != c).toDouble / letters.length).toMap

  def rank(frqs: Map[Char, Double], s: String): Double = s.foldRight(0.0)(frqs(_) + _)

  def ranked_evil(secrets: List[String], word: String): List[String] =
    val frqs = frequencies(secrets)
    val ranked = evil(secrets, word).map(secret => secret -> rank(frqs, secret))
    val highest = ranked.map(_._2).max
    ranked.collect { case (secret, `highest`) => secret }
