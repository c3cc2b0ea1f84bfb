// Inferred result types, a sorted map, a Long product, and an exception for two empty documents.
import scala.collection.immutable.TreeMap

object C2:
  def clean(s: String) = s.split("\\W+").filter(_.nonEmpty).toList

  def occurrences(xs: Seq[String]) =
    xs.foldLeft(TreeMap.empty[String, Int])((counts, word) => counts.updated(word, counts.getOrElse(word, 0) + 1))

  def prod(lst1: Seq[String], lst2: Seq[String]) =
    val (left, right) = (occurrences(lst1), occurrences(lst2))
    left.keySet.intersect(right.keySet).toVector.map(word => left(word).toLong * right(word)).sum

  def overlap(lst1: Seq[String], lst2: Seq[String]) =
    (BigDecimal(prod(lst1, lst2)) / Seq(lst1, lst2).map(words => prod(words, words)).max).toDouble

  def similarity(s1: String, s2: String) = overlap(clean(s2), clean(s1))
