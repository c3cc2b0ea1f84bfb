object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Try(Source.fromURL(url)("ISO-8859-1").getLines().toList.tail).getOrElse(List())

  def process_ratings(lines: List[String]): List[(String, String)] = {
    val rows = lines.map(l => l.split(",").toList)
    val good = rows.filter(r => r.last.toInt > 3)
    good.map(r => (r.head, r(1)))
  }

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.map(line => line.split(",").toList)

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    ratings.foldLeft(m)((acc, r) => acc.updatedWith(r._1)(old => Some(r._2 :: old.getOrElse(Nil))))

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    m.valuesIterator.map(_.partition(_ == mov)).collect { case (_ :: _, others) => others }.toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] =
    favourites(recs, mov_name).flatten.groupBy(identity).values.toList.sortBy(-_.length).map(_.head)

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = {
    val best = suggestions(recs, mov_name).slice(0, 2)
    best.map(id => movs.getOrElse(id, ""))
  }
}
