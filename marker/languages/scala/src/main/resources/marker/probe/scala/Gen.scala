package marker.probe.support

import java.util.Random
import marker.probe.Draws

/** Makes values from random numbers. The size runs from just above 0 to 1. */
final class Gen[+A](private[support] val make: (Random, Double) => A) {

  def map[B](f: A => B): Gen[B] = new Gen((random, size) => f(make(random, size)))

  def flatMap[B](f: A => Gen[B]): Gen[B] = new Gen((random, size) => f(make(random, size)).make(random, size))

  /** Later attempts are larger, since what is wanted may not come in small sizes. */
  def filter(wanted: A => Boolean): Gen[A] = new Gen((random, size) =>
    Iterator
      .range(0, Gen.Attempts)
      .map(attempt => make(random, math.min(1.0, size + 2.0 * attempt / Gen.Attempts)))
      .find(wanted)
      .getOrElse(throw new Draws.NothingToDraw)
  )

  def withFilter(wanted: A => Boolean): Gen[A] = filter(wanted)
}

object Gen {
  private val Attempts: Int = 200

  def draw[A](draws: Draws, generator: Gen[A]): A = {
    val input = generator.make(draws.random(), draws.size())
    draws.drew(input)
    input
  }

  /** Gives a value the type of an expression, which is never run. */
  def typedAs[A](expression: => A)(value: Any): A = value.asInstanceOf[A]

  def lift[A](generator: Gen[A]): Gen[A] = generator

  def lift[A](constant: A): Gen[A] = new Gen((_, _) => constant)
}

/** The names that a check's `for` entries see. */
object Generators {

  /** The ends come up often, since that is where mistakes are; otherwise small sizes keep near zero. */
  def long(lo: Long, hi: Long): Gen[Long] = new Gen((random, size) => {
    if (lo > hi) throw new Draws.NothingToDraw
    val centre = math.min(math.max(0L, lo), hi)
    val reach = math.max(8L, ((hi.toDouble - lo.toDouble) * size * size).toLong)
    val from = if (lo + reach < lo || lo + reach >= centre) lo else centre - reach
    val to = if (hi - reach > hi || hi - reach <= centre) hi else centre + reach
    val count = to - from + 1
    if (random.nextInt(10) == 0) { if (random.nextBoolean()) lo else hi }
    else if (count == 0) random.nextLong()
    else from + java.lang.Long.remainderUnsigned(random.nextLong(), count)
  })

  def int(lo: Int, hi: Int): Gen[Int] = long(lo.toLong, hi.toLong).map(_.toInt)

  /** Rounded to a few digits where the range allows, so that a failing input is easy to read. */
  def double(lo: Double, hi: Double): Gen[Double] = new Gen((random, _) => {
    if (lo > hi) throw new Draws.NothingToDraw
    val exact = lo + random.nextDouble() * (hi - lo)
    val rounded = math.rint(exact * 1000) / 1000
    if (random.nextInt(10) == 0) { if (random.nextBoolean()) lo else hi }
    else if (hi - lo >= 1 && rounded >= lo && rounded <= hi) rounded
    else exact
  })

  def bool: Gen[Boolean] = new Gen((random, _) => random.nextBoolean())

  def char(alphabet: String): Gen[Char] = pick(alphabet.toVector)

  def string(alphabet: String): Gen[String] = list(char(alphabet)).map(_.mkString)
  def string(alphabet: String, length: Int): Gen[String] = string(alphabet, length, length)
  def string(alphabet: String, min: Int, max: Int): Gen[String] = list(char(alphabet), min, max).map(_.mkString)

  def list[A](item: Gen[A]): Gen[List[A]] = list(item, 0, 12)
  def list[A](item: Gen[A], length: Int): Gen[List[A]] = list(item, length, length)
  def list[A](item: Gen[A], min: Int, max: Int): Gen[List[A]] =
    new Gen((random, size) => List.fill(lengthBetween(min, max, random, size))(item.make(random, size)))

  def vector[A](item: Gen[A]): Gen[Vector[A]] = list(item).map(_.toVector)
  def vector[A](item: Gen[A], length: Int): Gen[Vector[A]] = vector(item, length, length)
  def vector[A](item: Gen[A], min: Int, max: Int): Gen[Vector[A]] = list(item, min, max).map(_.toVector)

  def set[A](item: Gen[A]): Gen[Set[A]] = list(item).map(_.toSet)
  def set[A](item: Gen[A], length: Int): Gen[Set[A]] = set(item, length, length)
  def set[A](item: Gen[A], min: Int, max: Int): Gen[Set[A]] = distinct(item, min, max)(identity).map(_.toSet)

  def map[K, V](key: Gen[K], value: Gen[V]): Gen[Map[K, V]] = list(tuple(key, value)).map(_.toMap)
  def map[K, V](key: Gen[K], value: Gen[V], min: Int, max: Int): Gen[Map[K, V]] =
    distinct(tuple(key, value), min, max)(_._1).map(_.toMap)

  def tuple[A, B](a: Gen[A], b: Gen[B]): Gen[(A, B)] = for (x <- a; y <- b) yield (x, y)
  def tuple[A, B, C](a: Gen[A], b: Gen[B], c: Gen[C]): Gen[(A, B, C)] = for (x <- a; y <- b; z <- c) yield (x, y, z)
  def tuple[A, B, C, D](a: Gen[A], b: Gen[B], c: Gen[C], d: Gen[D]): Gen[(A, B, C, D)] =
    for (w <- a; x <- b; y <- c; z <- d) yield (w, x, y, z)

  def option[A](item: Gen[A]): Gen[Option[A]] =
    new Gen((random, size) => if (random.nextInt(4) == 0) None else Some(item.make(random, size)))

  def pick[A](items: Iterable[A]): Gen[A] = new Gen((random, _) => {
    if (items.isEmpty) throw new Draws.NothingToDraw
    val index = random.nextInt(items.size)
    items match {
      case sequence: collection.Seq[A @unchecked] => sequence(index)
      case _                                      => items.iterator.drop(index).next()
    }
  })

  def oneOf[A](items: A*): Gen[A] = pick(items)

  def anyOf[A](generators: Gen[A]*): Gen[A] = pick(generators).flatMap(generator => generator)

  def sample[A](items: Iterable[A], min: Int, max: Int): Gen[List[A]] = distinct(pick(items), min, max)(identity)

  def recursive[A](leaf: Gen[A])(branch: Gen[A] => Gen[A]): Gen[A] = {
    def upTo(depth: Int): Gen[A] = new Gen((random, size) =>
      (if (depth == 0 || random.nextInt(4) == 0) leaf else branch(upTo(depth - 1))).make(random, size)
    )
    new Gen((random, size) => upTo(math.ceil(size * 5).toInt).make(random, size))
  }

  private def lengthBetween(min: Int, max: Int, random: Random, size: Double): Int = {
    if (min < 0 || min > max) throw new Draws.NothingToDraw
    min + random.nextInt(math.ceil((max - min) * size).toInt + 1)
  }

  private def distinct[A](item: Gen[A], min: Int, max: Int)(keyOf: A => Any): Gen[List[A]] = new Gen((random, size) => {
    val length = lengthBetween(min, max, random, size)
    val seen = scala.collection.mutable.Set.empty[Any]
    val items = Iterator.fill(20 * length)(item.make(random, size)).filter(a => seen.add(keyOf(a))).take(length).toList
    if (items.size < min) throw new Draws.NothingToDraw
    items
  })
}
