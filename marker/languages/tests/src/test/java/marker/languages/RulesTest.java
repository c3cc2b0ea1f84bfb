package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.engine.Marker;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final String RULES = """
            rules: [no-var, no-return, no-while, no-mutable-collections, no-parallel-collections, no-reflection]
            banned: [sortWith, scala.util.Random]
            """;

    private static final String ALLOWED = """
            // var, return, while, new Array and .par in a comment
            val variance = "var x = ListBuffer(); return"
            def main(args: Array[String]): Unit = println(args(0) + args.length + args.mkString)
            def first(s: String) = s.split(",") match { case Array(a, _*) => a; case _ => "" }
            def read(s: String) = (s.split(",").map(_.trim).sorted.toList, s.split(",").groupBy(_.length), s.split(",").map(_.toInt).sum)
            def table(xs: List[String]) = xs.map(_.split(",")).toArray.apply(0)(1) + "a".toCharArray.toSeq.head
            def varargs = List(1, 2).map(n => s"$n" + f"$n%d" + "%d".format(n)).mkString
            import scala.collection.mutable
            case class Point(x: Int, y: Int)
            lazy val (one, two) = (1, 2)
            def sortWith(n: Int) = for (x <- List(n); y = x + 1) yield Point(x, y).copy(x = 2).getClass.getName
            def own = sortWith(1)
            """;

    private static final Map<String, String> FORBIDDEN = new TreeMap<>(Map.ofEntries(
            Map.entry("def a = { var n = 0; n }", "`a` was left out because it uses `var`"),
            Map.entry("def b: Int = return 1", "`b` was left out because it uses `return`"),
            Map.entry("def c = while (false) {}", "`c` was left out because it uses `while`"),
            Map.entry(
                    "def d = { import scala.collection.mutable.{ListBuffer => Words}; Words(1).toList }",
                    "`d` was left out because it uses `mutable.ListBuffer`"),
            Map.entry("def e = List(1).toBuffer.size", "`e` was left out because it uses `mutable.Buffer`"),
            Map.entry("def f = new Array[Int](3).length", "`f` was left out because it creates an array"),
            Map.entry("def g = Array(1, 2).length", "`g` was left out because it creates an array"),
            Map.entry(
                    "def h = { import Array.{fill => many}; many(2)(0).length }",
                    "`h` was left out because it creates an array"),
            Map.entry(
                    "def i(s: String) = s.split(\",\")(0) = s",
                    "`i` was left out because it changes a collection or array in place"),
            Map.entry(
                    "def j = new java.util.ArrayList[Int]().size",
                    "`j` was left out because it uses `java.util.ArrayList`"),
            Map.entry("def k = new StringBuilder().length", "`k` was left out because it uses `mutable.StringBuilder`"),
            Map.entry(
                    "def l = List(1).par",
                    "`l` was left out because it uses `par`, against the rule no-parallel-collections"),
            Map.entry("def m = Class.forName(\"a\")", "`m` was left out because it uses reflection"),
            Map.entry(
                    "def n = List(1).sortWith(_ < _)",
                    "`n` was left out because it uses `sortWith`, which this assignment bans"),
            Map.entry(
                    "def o = { import scala.util.{Random => Dice}; Dice.nextInt() }",
                    "`o` was left out because it uses `scala.util.Random`"),
            Map.entry("val (p, q) = (Array(1), 2)", "`p`, `q` was left out because it creates an array"),
            Map.entry("def r(xs: List[Int] = Array(1).toList) = xs", "`r` was left out because it creates an array")));

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void whatOnlyLooksForbiddenIsAllowed(String language) {
        String scala3 = language.equals(Schemes.SCALA_3)
                ? "enum Tip { case Absent, Present }\nenum Tree { case Leaf; case Node(n: Int) }\n"
                : "";
        Result result = Schemes.mark(Chain.marker(language, RULES), Chain.withFirst(scala3 + ALLOWED));
        assertThat(Schemes.notes(result)).isEmpty();
        assertThat(Schemes.marks(result)).isEqualTo("1 1 1 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void eachBrokenRuleIsNamedAndCostsOnlyItsDefinition(String language) {
        Result result =
                Schemes.mark(Chain.marker(language, RULES), Chain.withFirst(String.join("\n", FORBIDDEN.keySet())));
        assertThat(Schemes.notes(result)).contains(FORBIDDEN.values());
        assertThat(Schemes.marks(result)).isEqualTo("1 1 1 1");
    }

    @ParameterizedTest
    @CsvSource({"withhold, 0 1 0 1", "zero-part, 0 0 0 0", "warn, 1 1 1 1"})
    void thePenaltyIsTheCoursesChoice(String penalty, String marks) {
        Result result = Schemes.mark(
                Chain.marker(Schemes.SCALA_2, "rules: no-var\nrule-penalty: " + penalty),
                Chain.withFirst("var two = 2").replace("n * 2", "n * two"));
        assertThat(Schemes.marks(result)).isEqualTo(marks);
        assertThat(Schemes.notes(result)).contains("line 2: `two`", "no-var");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (xs.tail.isEmpty) xs.head else last(xs.tail)                                                  | 1 1 1 1
            xs.foldLeft(0)((_, x) => x)                                                                      | 1 1 1 1
            if (xs.tail.isEmpty) xs.head else 0 + last(xs.tail)                                              | 1 1 1 0
            { def go(ys: List[Int]): Int = if (ys.tail.isEmpty) ys.head else go(ys.tail) * 1; go(xs) }       | 1 1 1 0
            xs.tail.headOption.map(_ => last(xs.tail)).getOrElse(xs.head)                                    | 1 1 1 0
            """)
    void aFunctionThatMustBeTailRecursiveMayNotUseTheStack(String body, String marks) {
        for (String language : List.of(Schemes.SCALA_3, Schemes.SCALA_2)) {
            Marker marker = Schemes.marker(Chain.yaml(language, "") + "        tail-recursive: last\n", Chain.SOLUTION);
            assertThat(Schemes.marks(Schemes.mark(marker, Chain.with("xs.reverse.head", body))))
                    .as(language)
                    .isEqualTo(marks);
        }
    }
}
