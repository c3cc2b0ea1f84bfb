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

  def process_ratings(lines: List[String]): List[(String, String)] = {
    val rows = lines.map(l => l.split(",").toList)
    val good = rows.filter(r => r.last.toInt > 3)
    good.map(r => (r.head, r(1)))
  }

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.map(line => (line.takeWhile(_ != ','), line.substring(line.indexOf(',') + 1)))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings.foldLeft(m)((acc, r) => acc.updatedWith(r._1)(old => Some(r._2 :: old.getOrElse(Nil))))

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    (for ((_, films) <- m if films.contains(mov)) yield films.filter(_ != mov)).toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val tally = scala.collection.mutable.Map[String, Int]().withDefaultValue(0)
    for (films <- favourites(recs, mov_name); film <- films) tally(film) += 1
    tally.keys.toList.sortBy(film => -tally(film))
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    for (film <- suggestions(recs, mov_name).take(2)) yield movs(film)
}
