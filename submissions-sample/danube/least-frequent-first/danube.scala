object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Try(Source.fromURL(url)("ISO-8859-1").getLines().toList.tail).getOrElse(List())

  def process_ratings(lines: List[String]): List[(String, String)] =
    lines.flatMap(_.split(',').toList match {
      case List(user, film, "4" | "5") => Some(user -> film)
      case _                           => None
    })

  def process_movies(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",")) yield (cols(0), cols(1))

  @scala.annotation.tailrec
  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] = {
    ratings match {
      case Nil => m
      case r :: rs if m.contains(r._1) => groupById(rs, m.updated(r._1, m(r._1) :+ r._2))
      case r :: rs => groupById(rs, m.updated(r._1, List(r._2)))
    }
  }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    m.valuesIterator.map(_.partition(_ == mov)).collect { case (_ :: _, others) => others }.toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val groups = favourites(recs, mov_name).flatten.groupBy(film => film)
    groups.toList.sortBy(group => group._2.size).map(group => group._1)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = {
    val best = suggestions(recs, mov_name).slice(0, 2)
    best.map(id => movs.getOrElse(id, ""))
  }
}
