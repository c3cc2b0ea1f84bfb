// Equally frequent films may come in any order. These definitions count for themselves, so that a slip in the
// reference cannot excuse the same slip in an answer.

/** For every other film, how many of the users who like `film` like it too. */
def sharedLikes(likes: Map[String, List[String]], film: String): Map[String, Int] =
  likes.values.filter(_.contains(film)).flatten.groupMapReduce(identity)(_ => 1)(_ + _) - film

/** Whether `actual` names no film twice, and in each place a film as frequent as the one that `expected` has there. */
def sameButForTies(
    actual: List[String],
    expected: List[String],
    likes: Map[String, List[String]],
    film: String
): Boolean = {
  val counts = sharedLikes(likes, film)
  actual.distinct == actual && actual.map(counts.get) == expected.map(counts.get)
}

/** Whether `actual` holds the titles of the two most frequent films, however ties fall. Films may share a title. */
def titlesOfBestTwo(
    actual: List[String],
    likes: Map[String, List[String]],
    titles: Map[String, String],
    film: String
): Boolean = {
  val candidates = sharedLikes(likes, film).toList.map { case (other, count) => (titles(other).trim, count) }
  val bestCounts = candidates.map(_._2).sorted.reverse.take(2)
  actual.length == bestCounts.length && actual.map(_.trim).zip(bestCounts).diff(candidates).isEmpty
}
