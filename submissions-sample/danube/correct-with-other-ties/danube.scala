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

  def process_movies(lines: List[String]): List[(String, String)] = {
    lines.map(l => (l.split(",")(0), l.split(",")(1).trim))
  }

  @scala.annotation.tailrec
  def groupById(ratings: List[(String, String)], m: Map[String, List[String]]): Map[String, List[String]] = {
    ratings match {
      case Nil => m
      case r :: rs if m.contains(r._1) => groupById(rs, m.updated(r._1, m(r._1) :+ r._2))
      case r :: rs => groupById(rs, m.updated(r._1, List(r._2)))
    }
  }

  def favourites(m: Map[String, List[String]], mov: String): List[List[String]] = {
    val fans = m.keys.toList.filter(id => m(id).contains(mov))
    fans.map(id => m(id).filterNot(f => f == mov))
  }

  def suggestions(recs: Map[String, List[String]], mov_name: String): List[String] = {
    val all = favourites(recs, mov_name).flatten
    val counted = all.distinct.map(f => (f, all.count(_ == f)))
    counted.sortWith((a, b) => a._2 > b._2).map(p => p._1)
  }

  def recommendations(recs: Map[String, List[String]], movs: Map[String, String], mov_name: String): List[String] = {
    val best = suggestions(recs, mov_name).slice(0, 2)
    best.map(id => movs.getOrElse(id, ""))
  }
}
