object C2 {

  def clean(s: String): List[String] = {
    val word = "\\w+".r
    word.findAllIn(s).toList
  }

  def occurrences(xs: List[String]): Map[String, Int] =
    (for (x <- xs.distinct) yield (x, xs.count(_ == x))).toMap

  def prod(lst1: List[String], lst2: List[String]): Int = {
    val occs1 = occurrences(lst1)
    val occs2 = occurrences(lst2)
    (for (w <- (lst1 ::: lst2).distinct) yield occs1.getOrElse(w, 0) * occs2.getOrElse(w, 0)).sum
  }

  def overlap(lst1: List[String], lst2: List[String]): Double =
    prod(lst1, lst2).toDouble / List(prod(lst1, lst1), prod(lst2, lst2)).max

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
