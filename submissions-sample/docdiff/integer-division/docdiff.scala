object C2 {
  def clean(s: String): List[String] = "[A-Za-z0-9_]+".r.findAllMatchIn(s).map(_.matched).toList

  def occurrences(xs: List[String]): Map[String, Int] = xs match {
    case Nil => Map()
    case w :: rest =>
      val m = occurrences(rest)
      m + (w -> (m.getOrElse(w, 0) + 1))
  }

  def prod(lst1: List[String], lst2: List[String]): Int = lst1.map(occurrences(lst2).getOrElse(_, 0)).sum

  def overlap(lst1: List[String], lst2: List[String]): Double = {
    val top = prod(lst1, lst2)
    val bottom = Math.max(prod(lst1, lst1), prod(lst2, lst2))
    (top / bottom).toDouble
  }

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
