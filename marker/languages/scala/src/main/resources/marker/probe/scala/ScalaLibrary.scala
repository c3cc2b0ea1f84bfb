package marker.probe.support

import java.{util => ju}
import marker.probe.value.{Capture, Library}
import marker.protocol.value.Value

/** Scala's collections and products as data. Like Gen, it is compiled by each toolchain, from 2.12 on. */
final class ScalaLibrary extends Library {

  override def capture(any: AnyRef, capture: Capture): Value = any match {
    case items: List[_]             => sequenceOf("List", items.iterator, capture)
    case _: scala.runtime.BoxedUnit => Value.UNIT
    case number: BigInt             => capture.number(number.bigInteger)
    case number: BigDecimal         => capture.number(number.bigDecimal)
    case map: collection.Map[_, _]  => mapOf(map.iterator, capture)
    case set: collection.Set[_]     => new Value.SetOf(capture.all(javaIterator(set.iterator)))
    case items: Vector[_]           => sequenceOf("Vector", items.iterator, capture)
    case view: Iterable[_] if view.getClass.getName.startsWith("scala.collection.MapView") =>
      mapOf(view.iterator.asInstanceOf[Iterator[(Any, Any)]], capture)
    case items: Iterable[_] if !items.isInstanceOf[Product] => sequenceOf("Seq", items.iterator, capture)
    case items: Iterator[_]                                 => sequenceOf("Iterator", items, capture)
    case product: Product =>
      val isTuple = product.getClass.getName.startsWith("scala.Tuple") || product.getClass.getName == TupleXXL
      val name = if (isTuple) "" else product.productPrefix
      capture.product(name, product.productArity > 0 || !isSingleton(product), javaIterator(product.productIterator))
    case constant: Enumeration#Value => singletonOf(constant.toString, capture)
    case _ if any.getClass.getName.endsWith("$") =>
      val name = any.getClass.getName.dropRight(1)
      singletonOf(name.substring((name.lastIndexOf('$') max name.lastIndexOf('.')) + 1), capture)
    case _ => null
  }

  override def sequence(kind: String, items: ju.List[AnyRef]): AnyRef = kind match {
    case "Vector" | "Seq" => listOf(items).toVector
    case "Iterator"       => listOf(items).iterator
    case "Array"          => arrayOf(listOf(items))
    case _                => listOf(items)
  }

  override def set(items: ju.List[AnyRef]): AnyRef = listOf(items).toSet

  override def map(keys: ju.List[AnyRef], values: ju.List[AnyRef]): AnyRef = listOf(keys).zip(listOf(values)).toMap

  override def number(number: java.math.BigInteger): AnyRef = BigInt(number)

  override def number(number: java.math.BigDecimal): AnyRef = BigDecimal.exact(number)

  override def product(name: String, fields: ju.List[AnyRef]): AnyRef = (name, listOf(fields)) match {
    case ("", List(a, b))   => (a, b)
    case ("", all)          => Class.forName("scala.Tuple" + all.size).getConstructors.head.newInstance(fields.toArray: _*).asInstanceOf[AnyRef]
    case ("Some", List(a))  => Some(a)
    case ("None", Nil)      => None
    case ("Left", List(a))  => Left(a)
    case ("Right", List(a)) => Right(a)
    case ("()", Nil)        => scala.runtime.BoxedUnit.UNIT
    case _                  => null
  }

  private def TupleXXL: String = "scala.runtime.TupleXXL"

  /** A case object's class ends in a dollar sign, and a Scala 3 enum's simple cases share an anonymous class. */
  private def isSingleton(product: Product): Boolean =
    product.getClass.getName.endsWith("$") || product.getClass.getName.contains("$$anon$")

  private def singletonOf(name: String, capture: Capture): Value =
    capture.product(name, false, ju.Collections.emptyIterator[AnyRef]())

  private def sequenceOf(kind: String, items: Iterator[Any], capture: Capture): Value =
    new Value.Sequence(kind, capture.all(javaIterator(items)))

  private def mapOf(pairs: Iterator[(Any, Any)], capture: Capture): Value = {
    val entries = new ju.ArrayList[Value.Entry]
    while (pairs.hasNext) {
      val pair = pairs.next()
      entries.add(new Value.Entry(capture.of(pair._1), capture.of(pair._2)))
    }
    new Value.MapOf(entries)
  }

  private def javaIterator(items: Iterator[Any]): ju.Iterator[Any] = new ju.Iterator[Any] {
    override def hasNext(): Boolean = items.hasNext
    override def next(): Any = items.next()
  }

  private def listOf(items: ju.List[AnyRef]): List[AnyRef] = {
    var list: List[AnyRef] = Nil
    val backwards = items.listIterator(items.size)
    while (backwards.hasPrevious) list = backwards.previous() :: list
    list
  }

  /** Data does not say what an array was declared to hold, so its items decide. */
  private def arrayOf(items: List[AnyRef]): AnyRef = {
    val itemClass: Class[_] = items.filter(_ != null).map(_.getClass).distinct match {
      case List(only) => java.lang.invoke.MethodType.methodType(only).unwrap().returnType()
      case _          => classOf[AnyRef]
    }
    val array = java.lang.reflect.Array.newInstance(itemClass, items.size)
    items.zipWithIndex.foreach { case (item, index) => java.lang.reflect.Array.set(array, index, item) }
    array
  }
}
