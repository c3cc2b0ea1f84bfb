object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Using(Source.fromURL(url, "UTF-8"))(_.getLines().toList) match {
      case Success(_ :: rows) => rows
      case _                  => Nil
    }

  def process_ratings(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",") if cols(2).toInt >= 4) yield (cols(0), cols(1))

  def process_movies(lines: List[String]): List[(String, String)] = {
    lines.map(l => (l.split(",")(0), l.split(",")(1).trim))
  }

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    if (ratings.isEmpty) m
    else {
      val (user, film) = ratings.head
      groupById(ratings.tail, m + (user -> (film :: m.getOrElse(user, Nil))))
    }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = {
    val fans = m.keys.toList.filter(id => m(id).contains(mov))
    fans.map(id => m(id).filterNot(f => f == mov))
  }

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] =
    favourites(recs, mov_name).flatten.groupBy(identity).values.toList.sortBy(-_.length).map(_.head)

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = {
    val s = suggestions(recs, mov_name)
    if (s.isEmpty) List() else List(movs(s(0)), movs(s(1)))
  }
}
