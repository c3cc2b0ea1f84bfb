object C2 {

  def clean(s: String): List[String] =
    """\w+""".r.findAllIn(s).toList

  def occurrences(xs: List[String]): Map[String, Int] =
    xs.groupBy(identity).map { case (word, copies) => word -> copies.length }

  def prod(lst1: List[String], lst2: List[String]): Int = {
    val counts = occurrences(lst2)
    occurrences(lst1).map { case (word, n) => n * counts.getOrElse(word, 0) }.sum
  }

  def overlap(lst1: List[String], lst2: List[String]): Double =
    prod(lst1, lst2).toDouble / prod(lst1, lst1).max(prod(lst2, lst2))

  def similarity(s1: String, s2: String): Double =
    overlap(clean(s1), clean(s2))
}
