// Document similarity. README.md has the tasks; replace each ??? with your answer.
object C2 {

  // Task 1: the words of a text.
  def clean(s: String): List[String] = ???

  // Task 2: how often each word occurs.
  def occurrences(xs: List[String]): Map[String, Int] = ???

  // Task 3: the dot product of the two lists' word counts.
  def prod(lst1: List[String], lst2: List[String]): Int = ???

  // Task 4: how alike two lists of words are, and two texts.
  def overlap(lst1: List[String], lst2: List[String]): Double = ???

  def similarity(s1: String, s2: String): Double = ???
}
