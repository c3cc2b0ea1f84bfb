object M2 {

  import scala.io.Source
  import scala.util._

  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  def get_wordle_list(url: String): List[String] =
    Using(Source.fromURL(url))(source => source.getLines().toList).toOption.toList.flatten

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] =
    (1 to n).foldLeft(xs)((left, _) => left.diff(List(elem)))

  def pool(secret: String, word: String): List[Char] =
    secret.toList.diff(secret.zip(word).collect { case (s, w) if s == w => s })

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    word.indices.toList.map { i =>
      val misplacedSoFar = (0 to i).count(j => word(j) == word(i) && word(j) != secret(j))
      if word(i) == secret(i) then Correct
      else if misplacedSoFar <= pool.count(_ == word(i)) then Present
      else Absent
    }

  def score(secret: String, word: String): List[Tip] =
    aux(secret.toList, word.toList, pool(secret, word))

  def eval(t: Tip): Int = Map[Tip, Int](Absent -> 0, Present -> 1, Correct -> 10)(t)

  def iscore(secret: String, word: String): Int = score(secret, word).foldLeft(0)(_ + eval(_))

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = {
    val scored = secrets.map(s => s -> iscore(s, word)) ++ acc.map(_ -> current)
    val least = scored.map(_._2).min
    scored.filter(_._2 == least).map(_._1)
  }

  def evil(secrets: List[String], word: String): List[String] =
    lowest(secrets, word, Int.MaxValue, List.empty)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val counts = secrets.flatten.groupMapReduce(identity)(_ => 1.0)(_ + _)
    val total = counts.values.sum
    counts.map((c, n) => c -> (total - n) / total)
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.foldLeft(0.0)(_ + frqs.getOrElse(_, 0.0))

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val table = frequencies(secrets)
    val byRank = evil(secrets, word).groupBy(rank(table, _))
    byRank(byRank.keys.max)
  }

  // testing
  val words = Source.fromFile("wordle.txt").getLines().toList
  println(ranked_evil(words, "abbey"))
}
