package marker.languages.testing;

import marker.engine.AssignmentMarker;
import marker.engine.testing.Schemes;

/** A scheme of four tasks. The third function calls the first; the others stand alone. */
public final class Chain {
    public static final String TWICE = "def twice(n: Int): Int = n * 2";
    public static final String LAST = "def last(xs: List[Int]): Int = xs.reverse.head";
    public static final String SOLUTION = """
            object Work {
              def twice(n: Int): Int = n * 2

              def words(s: String): List[String] = {
                val parts = s.split(" ")
                parts.toList
              }

              def quadruple(n: Int): Int = twice(twice(n))

              def last(xs: List[Int]): Int = xs.reverse.head
            }
            """;

    private Chain() {}

    public static String yaml(String language, String top) {
        return Schemes.yaml(
                language, top, "- twice(3)\n- twice(4)", "- words(\"a b\")", "- quadruple(2)", "- last(List(1, 2))");
    }

    public static AssignmentMarker marker(String language, String top) {
        return Schemes.marker(yaml(language, top), SOLUTION);
    }

    public static String with(String piece, String replacement) {
        return Schemes.edited(SOLUTION, piece, replacement);
    }

    /** With more members at the top of the object, from line 2 on. */
    public static String withFirst(String members) {
        return with("object Work {\n", "object Work {\n" + members.indent(2));
    }
}
