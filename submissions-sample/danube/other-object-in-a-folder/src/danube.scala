object Danube {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Using(Source.fromURL(url, "UTF-8"))(_.getLines().toList) match {
      case Success(_ :: rows) => rows
      case _                  => Nil
    }

  def process_ratings(lines: List[String]): List[(String, String)] =
    lines.flatMap(_.split(',').toList match {
      case List(user, film, "4" | "5") => Some(user -> film)
      case _                           => None
    })

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.map(line => (line.takeWhile(_ != ','), line.substring(line.indexOf(',') + 1)))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings.foldLeft(m)((acc, r) => acc.updatedWith(r._1)(old => Some(r._2 :: old.getOrElse(Nil))))

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    m.valuesIterator.map(_.partition(_ == mov)).collect { case (_ :: _, others) => others }.toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] =
    favourites(recs, mov_name).flatten.groupBy(identity).values.toList.sortBy(-_.length).map(_.head)

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    suggestions(recs, mov_name).flatMap(movs.get).take(2)
}
