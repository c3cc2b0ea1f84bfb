object C2 {
  def clean(s: String): List[String] = raw"\w+".r.findAllIn(s).toList

  def occurrences(xs: List[String]): Map[String, Int] = xs.toSet.map(w => (w, xs.filter(_ == w).length)).toMap

  def prod(lst1: List[String], lst2: List[String]): Int = {
    val shared = lst1.toSet & lst2.toSet
    shared.map(w => occurrences(lst1)(w) * occurrences(lst2)(w)).sum
  }

  def overlap(lst1: List[String], lst2: List[String]): Double = {
    val d1 = prod(lst1, lst1).toDouble
    val d2 = prod(lst2, lst2).toDouble
    if (d1 > d2) prod(lst1, lst2) / d1 else prod(lst1, lst2) / d2
  }

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
