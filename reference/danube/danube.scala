object M2 {

  import scala.io.Source
  import scala.util.Using

  def get_csv_url(url: String): List[String] =
    Using(Source.fromURL(url, "UTF-8"))(_.getLines().drop(1).toList).getOrElse(Nil)

  def process_ratings(lines: List[String]): List[(String, String)] =
    lines.map(_.split(",")).filter(cells => cells(2).toInt >= 4).map(cells => (cells(0), cells(1)))

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.map(_.split(",")).map(cells => (cells(0), cells(1)))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings match {
      case Nil                  => m
      case (user, film) :: rest => groupById(rest, m.updated(user, film :: m.getOrElse(user, Nil)))
    }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    m.values.toList.filter(_.contains(mov)).map(_.filter(_ != mov))

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val copies = favourites(recs, mov_name).flatten.groupBy(identity)
    copies.keys.toList.sortBy(film => -copies(film).length)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    suggestions(recs, mov_name).take(2).map(movs)
}
