object C2 {

    // lower case so that "The" and "the" match
    def clean(s: String) : List[String] = ("""\w+""".r findAllIn s.toLowerCase).toList

    def occurrences(xs: List[String]) : Map[String, Int] =
        xs.foldLeft(Map[String, Int]())((m, w) => m.updated(w, m.getOrElse(w, 0) + 1))

    def prod(lst1: List[String], lst2: List[String]) : Int = {
        val other = occurrences(lst2)
        occurrences(lst1).foldLeft(0)((sum, e) => sum + e._2 * other.getOrElse(e._1, 0))
    }

    def overlap(lst1: List[String], lst2: List[String]) : Double =
        1.0 * prod(lst1, lst2) / prod(lst1, lst1).max(prod(lst2, lst2))

    def similarity(s1: String, s2: String) : Double = overlap(clean(s1), clean(s2))
}
