object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Try(Source.fromURL(url).getLines().toList).getOrElse(Nil)

  def process_ratings(lines: List[String]): List[(String, String)] =
    lines.map(_.split(",")).filter(_(2).toInt > 4).map(row => row(0) -> row(1))

  def process_movies(lines: List[String]): List[(String, String)] = {
    lines.map(l => (l.split(",")(0), l.split(",")(1).trim))
  }

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings.foldLeft(m)((acc, r) => acc.updatedWith(r._1)(old => Some(r._2 :: old.getOrElse(Nil))))

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = {
    val fans = m.keys.toList.filter(id => m(id).contains(mov))
    fans.map(id => m(id).filterNot(f => f == mov))
  }

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val counts = favourites(recs, mov_name).flatten.groupBy(identity).view.mapValues(_.size).toList
    counts.sortBy(_._2).reverse.map(_._1)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = {
    val best = suggestions(recs, mov_name).slice(0, 2)
    best.map(id => movs.getOrElse(id, ""))
  }
}
