object M2 {

  import scala.io.Source
  import scala.util._

  def get_csv_url(url: String): List[String] =
    Try(Source.fromURL(url)("ISO-8859-1").getLines().toList.tail).getOrElse(List())

  def process_ratings(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",") if cols(2).toInt >= 4) yield (cols(0), cols(1))

  def process_movies(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",")) yield (cols(0), cols(1))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] =
    if (ratings.isEmpty) m
    else {
      val (user, film) = ratings.head
      groupById(ratings.tail, m + (user -> (film :: m.getOrElse(user, Nil))))
    }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] =
    (for ((_, films) <- m if films.contains(mov)) yield films.filter(_ != mov)).toList

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val counts = favourites(recs, mov_name).flatten.groupBy(identity).view.mapValues(_.size).toList
    counts.sortBy(_._2).reverse.map(_._1)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] =
    for (film <- suggestions(recs, mov_name).take(2)) yield movs(film)
}
