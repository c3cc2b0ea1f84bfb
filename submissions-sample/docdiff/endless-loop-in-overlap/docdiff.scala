object C2 {

  def clean(s: String): List[String] = List.from("""\w+""".r.findAllIn(s))

  def occurrences(xs: List[String]): Map[String, Int] = xs.distinct.zip(xs.distinct.map(w => xs.count(w.equals))).toMap

  def prod(lst1: List[String], lst2: List[String]): Int = lst1.flatMap(occurrences(lst2).get).sum

  // swap the lists until the bigger one is first
  def overlap(lst1: List[String], lst2: List[String]): Double =
    if (prod(lst1, lst1) > prod(lst2, lst2)) prod(lst1, lst2).toDouble / prod(lst1, lst1)
    else overlap(lst1, lst2)

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
