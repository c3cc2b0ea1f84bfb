object DocDiff {
  type Doc = List[String]

  def clean(s: String): Doc = s.replaceAll("\\W", " ").split(" ").filter(_ != "").toList

  def occurrences(xs: Doc): Map[String, Int] = xs.groupMapReduce(w => w)(_ => 1)(_ + _)

  def prod(lst1: Doc, lst2: Doc): Int =
    lst1.intersect(lst2).distinct.map(w => lst1.count(_ == w) * lst2.count(_ == w)).sum

  def square(d: Doc): Double = prod(d, d)

  def overlap(lst1: Doc, lst2: Doc): Double = prod(lst1, lst2) / math.max(square(lst1), square(lst2))

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))
}
