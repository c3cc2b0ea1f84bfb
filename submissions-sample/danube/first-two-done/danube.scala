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
    lines.flatMap(_.split(',').toList match {
      case List(user, film, "4" | "5") => Some(user -> film)
      case _                           => None
    })

  def process_movies(lines: List[String]): List[(String, String)] =
    for (line <- lines; cols = line.split(",")) yield (cols(0), cols(1))

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] = ???

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = ???

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = ???

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = ???
}
