object M2 {

  import scala.io.Source
  import scala.util._

  enum Tip {
    case Absent, Present, Correct
  }
  import Tip.*

  def get_wordle_list(url: String): List[String] =
    Try(Source.fromURL(url).getLines().toList) match {
      case Success(words) => words
      case Failure(problem) =>
        println("Could not download the words: " + problem)
        sys.exit(1)
    }

  def removeN[A](xs: List[A], elem: A, n: Int): List[A] =
    (1 to n).foldLeft(xs)((left, _) => left.diff(List(elem)))

  def pool(secret: String, word: String): List[Char] = {
    val pairs = secret.zip(word).toList
    pairs.filter(p => p._1 != p._2).map(p => p._1)
  }

  def aux(secret: List[Char], word: List[Char], pool: List[Char]): List[Tip] =
    word.indices.toList.map { i =>
      val misplacedSoFar = (0 to i).count(j => word(j) == word(i) && word(j) != secret(j))
      if word(i) == secret(i) then Correct
      else if misplacedSoFar <= pool.count(_ == word(i)) then Present
      else Absent
    }

  def score(secret: String, word: String): List[Tip] = {
    val letters = pool(secret, word)
    aux(secret.toList, word.toList, letters)
  }

  def eval(t: Tip): Int = {
    if (t == Correct) 10 else if (t == Present) 1 else 0
  }

  def iscore(secret: String, word: String): Int = score(secret, word).map(eval).sum

  def lowest(secrets: List[String], word: String, current: Int, acc: List[String]): List[String] = {
    val scored = secrets.map(s => s -> iscore(s, word)) ++ acc.map(_ -> current)
    val least = scored.map(_._2).min
    scored.filter(_._2 == least).map(_._1)
  }

  def evil(secrets: List[String], word: String): List[String] = lowest(secrets, word, Int.MaxValue, Nil)

  def frequencies(secrets: List[String]): Map[Char, Double] = {
    val all = secrets.mkString
    (for (c <- 'a' to 'z') yield c -> (1 - all.count(_ == c) / all.length.toDouble)).toMap
  }

  def rank(frqs: Map[Char, Double], s: String): Double = {
    if (s.isEmpty) 0.0 else frqs(s.head) + rank(frqs, s.tail)
  }

  def ranked_evil(secrets: List[String], word: String): List[String] = {
    val table = frequencies(secrets)
    val byRank = evil(secrets, word).groupBy(rank(table, _))
    byRank(byRank.keys.max)
  }
}
