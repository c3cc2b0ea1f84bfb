// Reads ISO-8859-1, keeps films in the order of rating, puts the larger id first in a tie, and skips unknown films.
object M2 {

  import scala.io.Source
  import scala.util.Try

  type Likes = Map[String, List[String]]

  def get_csv_url(url: String): List[String] =
    Try(Source.fromURL(url)("ISO-8859-1").mkString.split("\n").toList.tail).getOrElse(Nil)

  def process_ratings(lines: List[String]): List[(String, String)] =
    lines.collect { case s"$user,$film,$stars" if stars.toDouble > 3.5 => user -> film }

  def process_movies(lines: List[String]): List[(String, String)] =
    lines.collect { case s"$film,$title" => film -> title }

  def groupById(ratings: List[(String, String)], m: Likes): Likes =
    ratings.foldLeft(m) { case (likes, (user, film)) => likes + (user -> (likes.getOrElse(user, Nil) :+ film)) }

  def favourites(m: Likes, mov: String): List[List[String]] =
    m.toList.sortBy(_._1).collect { case (_, films) if films.contains(mov) => films.diff(List(mov)).sorted }

  def suggestions(recs: Likes, mov_name: String): List[String] = {
    val all = favourites(recs, mov_name).flatten
    all.distinct.map(film => (all.count(_ == film), film)).sorted.reverse.map(_._2)
  }

  def recommendations(recs: Likes, movs: Map[String, String], mov_name: String): List[String] =
    suggestions(recs, mov_name).flatMap(movs.get).take(2)
}
