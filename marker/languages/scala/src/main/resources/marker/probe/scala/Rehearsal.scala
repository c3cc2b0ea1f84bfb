package marker.probe.support

import marker.probe.value.Capture
import marker.protocol.value.Value
import marker.protocol.wire.{Reply, Request}
import scala.util.Try

/** Touches the classes that most submissions need, so that the JVM can archive them and start faster. */
object Rehearsal {
  import Generators._

  def main(arguments: Array[String]): Unit = {
    val random = new java.util.Random(1)
    val words = list(string("abc", 1, 4), 50, 90).make(random, 1.0)
    val counts = words.groupBy(identity).map { case (word, copies) => word -> copies.length }
    val results = List[Any](
      counts.toList.sortBy(-_._2).take(2),
      counts.keys.toSet.filter(_.nonEmpty),
      counts.values.sum.toDouble.max(1.0),
      (1 to 100).map(n => (n, n.toString)).toMap.updated(0, ""),
      words.distinct.sorted.zip(words).collect { case (a, b) if a != b => s"$a,$b" }.flatMap(_.split(",")),
      words.flatMap(_.toList).diff(List.fill(2)('a')).toVector.zipWithIndex.maxBy(_._2),
      Try("""\w+""".r.findAllIn(words.mkString(" ")).toList).getOrElse(Nil),
      Try(scala.io.Source.fromBytes("a\nb".getBytes("UTF-8"), "UTF-8").getLines().drop(1).toList).toOption,
      tuple(anyOf(int(0, 9), pick(Vector(1))), map(bool, option(char("a")), 1, 2), sample(words, 1, 3)).make(random, 1.0)
    )
    val value: Value = new Capture(new ScalaLibrary).of(results ++ everyGenerator(random) ++ commonCalls(words))
    Reply.decode(new Reply.Returned(value).encode())
    Request.decode(new Request.Input("", value).encode())
    println(getClass.getMethod("hashCode").invoke(this))
  }

  private def everyGenerator(random: java.util.Random): List[Any] =
    List[Gen[Any]](
      Gen.lift(1),
      oneOf("a", "b").filter(_.nonEmpty),
      tuple(string("ab"), double(0, 1)),
      tuple(vector(bool), set(int(0, 9), 1, 2), set(bool), map(bool, bool)),
      recursive(int(0, 1))(below => below)
    ).map(_.make(random, 1.0))

  private def commonCalls(words: List[String]): List[Any] = List[Any](
    words.filter(_.length > 1).foldLeft(0)(_ + _.length),
    words.map(_.length).max + words.map(_.length).min + words.map(_.length).product,
    words.sortWith(_ < _).span(_.isEmpty),
    words.partition(_.isEmpty)._2.minBy(_.length),
    words.indexOf("a") + words.count(_.isEmpty),
    words.toSet.intersect(words.take(9).toSet).map(_.length),
    words.map(word => word -> 1).toMap.withDefaultValue(0).map(_.swap),
    ('a' to 'z').toList.reverse.mkString.filter(_.isLetter).zip("ab").toList,
    "a b".split("\\W+").toList.flatten.patch(0, Nil, 1),
    """\w""".r.findAllMatchIn("a b").map(_.matched).toList
  )
}
