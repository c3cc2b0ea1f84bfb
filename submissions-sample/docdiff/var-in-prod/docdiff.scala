object C2 {

  def clean(s: String): List[String] = {
    "\\w+".r.findAllIn(s).toList;
  }

  def occurrences(xs: List[String]): Map[String, Int] = {
    xs.map(x => (x, xs.count(y => y == x))).toMap;
  }

  def prod(lst1: List[String], lst2: List[String]): Int = {
    var result = 0;
    for ((word, count) <- occurrences(lst1)) {
      result = result + count * occurrences(lst2).getOrElse(word, 0);
    }
    result;
  }

  def overlap(lst1: List[String], lst2: List[String]): Double = {
    prod(lst1, lst2).toDouble / Math.max(prod(lst1, lst1), prod(lst2, lst2));
  }

  def similarity(s1: String, s2: String): Double = {
    overlap(clean(s1), clean(s2));
  }
}
