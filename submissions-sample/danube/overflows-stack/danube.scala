object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Using(Source.fromURL(url, "UTF-8"))(_.getLines().toList) match {
      case Success(_ :: rows) => rows
      case _                  => Nil
    }

  def process_ratings(lines: List[String]): List[(String, String)] = {
    val rows = lines.map(l => l.split(",").toList)
    val good = rows.filter(r => r.last.toInt > 3)
    good.map(r => (r.head, r(1)))
  }

  def process_movies(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",")) yield (cols(0), cols(1))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings match {
      case Nil => m
      case (id, film) :: tail =>
        val grouped = groupById(tail, m)
        grouped.updated(id, film :: grouped.getOrElse(id, List()))
    }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = {
    val fans = m.keys.toList.filter(id => m(id).contains(mov))
    fans.map(id => m(id).filterNot(f => f == mov))
  }

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] =
    favourites(recs, mov_name).flatten.groupBy(identity).values.toList.sortBy(-_.length).map(_.head)

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    for (film <- suggestions(recs, mov_name).take(2)) yield movs(film)
}
