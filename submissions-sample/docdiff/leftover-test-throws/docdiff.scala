object C2 {

  def clean(s: String): List[String] = """\w+""".r.findAllIn(s).toList

  def occurrences(xs: List[String]): Map[String, Int] = xs.groupBy(w => w).map((w, ws) => (w, ws.length))

  def prod(lst1: List[String], lst2: List[String]): Int = lst1 match {
    case Nil     => 0
    case w :: ws => lst2.count(_ == w) + prod(ws, lst2)
  }

  def overlap(lst1: List[String], lst2: List[String]): Double =
    prod(lst1, lst2).toDouble / prod(lst1, lst1).max(prod(lst2, lst2)).toDouble

  def similarity(s1: String, s2: String): Double = overlap(clean(s1), clean(s2))

  // testing
  println(similarity(scala.io.Source.fromFile("essay1.txt").mkString, "a short essay"))
}
