object C2:
  def clean(s: String) = s.split("\\W").toList.filterNot(_.isEmpty)

  def occurrences(xs: List[String]) = xs.groupBy(identity).view.mapValues(_.size).toMap

  def prod(lst1: List[String], lst2: List[String]) =
    val pairs =
      for
        a <- lst1
        b <- lst2
        if a == b
      yield (a, b)
    pairs.size

  def overlap(lst1: List[String], lst2: List[String]) =
    if lst1.isEmpty || lst2.isEmpty then 0.0
    else prod(lst1, lst2).toDouble / (prod(lst1, lst1) max prod(lst2, lst2))

  def similarity(s1: String, s2: String) = overlap(clean(s1), clean(s2))
