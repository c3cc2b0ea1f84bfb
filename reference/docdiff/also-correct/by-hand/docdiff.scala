// No regular expression, quadratic counting, and 0 for two empty documents.
object C2 {

  private def inWord(c: Char): Boolean = c.isLetterOrDigit || c == '_'

  def clean(s: String): List[String] =
    s.dropWhile(!inWord(_)).span(inWord) match {
      case ("", _)      => Nil
      case (word, rest) => word :: clean(rest)
    }

  def occurrences(xs: List[String]): Map[String, Int] =
    xs.map(word => word -> xs.count(_ == word)).toMap.withDefaultValue(0)

  def prod(lst1: List[String], lst2: List[String]): Int =
    lst1.map(word => lst2.count(_ == word)).sum

  def overlap(lst1: List[String], lst2: List[String]): Double = {
    val larger = math.max(prod(lst1, lst1), prod(lst2, lst2))
    if (larger == 0) 0.0 else prod(lst1, lst2) * (1.0 / larger)
  }

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
