object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] = {
    try {
      val text = Source.fromURL(url).mkString
      text.split("\n").toList.drop(1)
    } catch {
      case e: Exception => Nil
    }
  }

  def process_ratings(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",") if cols(2).toInt >= 4) yield (cols(0), cols(1))

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.map(line => (line.takeWhile(_ != ','), line.substring(line.indexOf(',') + 1)))

  @scala.annotation.tailrec
  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] = {
    ratings match {
      case Nil => m
      case r :: rs if m.contains(r._1) => groupById(rs, m.updated(r._1, m(r._1) :+ r._2))
      case r :: rs => groupById(rs, m.updated(r._1, List(r._2)))
    }
  }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    m.filter(user => user._2.contains(mov)).values.toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val counts = favourites(recs, mov_name).flatten.groupBy(identity).view.mapValues(_.size).toList
    counts.sortBy(_._2).reverse.map(_._1)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    suggestions(recs, mov_name).flatMap(movs.get).take(2)
}
