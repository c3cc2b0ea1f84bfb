object C2 {

  def clean(s: String): List[String] = (for (m <- "\\w+".r.findAllMatchIn(s)) yield m.group(0)).toList

  def occurrences(xs: List[String]): Map[String, Int] = {
    if (xs.isEmpty) {
      println("Error: no words")
      sys.exit(1)
    }
    xs.groupBy(identity).transform((_, same) => same.size)
  }

  def prod(lst1: List[String], lst2: List[String]): Int = lst2.foldLeft(0)((n, w) => n + lst1.count(_ == w))

  def overlap(lst1: List[String], lst2: List[String]): Double =
    prod(lst1, lst2) / Seq(lst1, lst2).map(l => prod(l, l).toDouble).max

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
