// Film recommendations. README.md has the tasks; replace each ??? with your answer.
object M2 {

  import scala.io.Source
  import scala.util.Try

  val ratings_url = "https://nms.kcl.ac.uk/christian.urban/ratings.csv"
  val movies_url = "https://nms.kcl.ac.uk/christian.urban/movies.csv"

  // Task 1: the lines of a file, without its header.
  def get_csv_url(url: String): List[String] = ???

  // Task 2: (user, film) for 4 stars and more, and (film, title).
  def process_ratings(lines: List[String]): List[(String, String)] = ???

  def process_movies(lines: List[String]): List[(String, String)] = ???

  // Task 3: the films that each user likes. Make it tail-recursive.
  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] = ???

  // Task 4: what else each user who likes mov likes.
  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = ???

  // Task 5: those films, the most frequent first.
  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = ???

  // Task 6: the titles of the first two suggestions.
  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = ???
}
