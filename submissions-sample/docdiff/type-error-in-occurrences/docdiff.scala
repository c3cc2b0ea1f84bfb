object C2 {

  def clean(s: String): List[String] = """\w+""".r.findAllIn(s).toList

  def occurrences(xs: List[String]): Map[String, Int] =
    for (w <- xs.distinct) yield (w, xs.count(_ == w))

  def prod(lst1: List[String], lst2: List[String]): Int =
    occurrences(lst1).toList.map(p => p._2 * occurrences(lst2).getOrElse(p._1, 0)).sum

  // ran out of time
  def overlap(lst1: List[String], lst2: List[String]): Double = ???

  def similarity(s1: String, s2: String): Double = ???
}
