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
    (for (i <- 0 until 5 if secret(i) != word(i)) yield secret(i)).toList

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    word.indices.toList.map { i =>
      val misplacedSoFar = (0 to i).count(j => word(j) == word(i) && word(j) != secret(j))
      if word(i) == secret(i) then Correct
      else if misplacedSoFar <= pool.count(_ == word(i)) then Present
      else Absent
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

  def evil(secrets: List[String], word: String): List[String] =
    lowest(secrets, word, Int.MaxValue, List.empty)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val letters = secrets.flatten
    for (c <- letters.distinct) yield (c, 1 - letters.count(_ == c).toDouble / letters.length)
  }

  def rank(frqs: Map[Char, Double], s: String): Double = s.map(frqs).sum

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val table = frequencies(secrets)
    val byRank = evil(secrets, word).groupBy(rank(table, _))
    byRank(byRank.keys.max)
  }
}
