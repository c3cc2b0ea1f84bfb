// Reads the default charset, trims, recurses deeply where that is allowed, ignores the starting map, drops a user's
// repeats, and puts the smaller id first in a tie.
object M2 {

  import java.io.IOException
  import scala.io.Source

  def get_csv_url(url: String) =
    try Source.fromURL(url).getLines().map(_.trim).toList.drop(1)
    catch { case _: IOException => Nil }

  def process_ratings(lines: List[String]): List[(String, String)] = lines match {
    case Nil => Nil
    case line :: rest =>
      val cells = line.split(',')
      if (Set("4", "5")(cells(2))) (cells(0), cells(1)) :: process_ratings(rest) else process_ratings(rest)
  }

  def process_movies(lines: List[String]): List[(String, String)] = lines match {
    case Nil => Nil
    case line :: rest =>
      val (film, title) = line.span(_ != ',')
      (film, title.tail.trim) :: process_movies(rest)
  }

  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]) =
    ratings.distinct.groupMap(_._1)(_._2)

  def favourites(m: Map[String, List[String]], mov: String) =
    m.values.map(_.toSet).filter(_(mov)).map(films => (films - mov).toList).toList.reverse

  def suggestions(recs: Map[String, List[String]], mov_name: String) =
    favourites(recs, mov_name).flatten
      .groupMapReduce(identity)(_ => 1)(_ + _)
      .toVector
      .sortBy { case (film, count) => (-count, film) }
      .map(_._1)

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String) =
    suggestions(recs, mov_name).take(2).map(movs.getOrElse(_, "unknown").trim)
}
