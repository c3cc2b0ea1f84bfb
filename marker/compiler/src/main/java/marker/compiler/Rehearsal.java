package marker.compiler;

import java.util.List;

/** Compiles a little, so that the JVM can archive the compiler's classes and start it faster. */
public final class Rehearsal {
    private static final String SAMPLE = """
            object Sample {
              sealed trait Tree
              case class Leaf(n: Int) extends Tree
              lazy val words: List[String] = "a b".split(" ").toList
              def sizes(trees: List[Tree]): Map[Int, Double] =
                (for (tree <- trees; word <- words if word != "") yield tree match {
                  case Leaf(n) => (n, s"$word$n".length / 2.0)
                }).toMap
              def last(xs: List[Int]): Int = if (xs.tail.isEmpty) xs.head else last(xs.tail)
            }
            """;

    private Rehearsal() {}

    /** The arguments are those of {@link CompilerServer}. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Bridge bridge = CompilerServer.bridgeOf(arguments);
        RecordCodec.decode(RecordCodec.encode(bridge.parse(SAMPLE)), Syntax.class);
        bridge.compile(List.of(new Source("Sample.scala", SAMPLE)));
        bridge.compile(List.of(new Source("Sample.scala", SAMPLE.replace("xs.head", "words"))));
    }
}
