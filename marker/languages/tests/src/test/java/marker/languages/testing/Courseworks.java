package marker.languages.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.engine.result.Outcome;
import marker.engine.testing.Coursework;
import marker.engine.testing.Schemes;

/** The {@link Coursework} in each language and with each kind of suite. */
public final class Courseworks {
    private static final String JAVA = """
                public class Work {
                    static int twice(int n) { return 2 * n; }
                    %s
                    static int next(int n) { return n + 1; }
                    static int spin() { while (true) {} }
                    static int quit() { System.exit(0); return 0; }
                    static int hoard() { java.util.List<long[]> all = new java.util.ArrayList<>(); while (true) all.add(new long[1 << 16]); }
                    static int dive() { return 1 + dive(); }
                }
                """;
    private static final String SCALA = """
                object Work {
                  def twice(n: Int): Int = 2 * n
                  %s
                  def next(n: Int): Int = n + 1
                  def spin(): Int = { while (true) {}; 0 }
                  def quit(): Int = sys.exit(0)
                  def hoard(): Int = Iterator.continually(new Array[Long](1 << 16)).toList.size
                  def dive(): Int = 1 + dive()
                }
                """;

    private Courseworks() {}

    public static Coursework checksIn(String language) {
        String path = language.startsWith("java") ? "Work.java" : "work.scala";
        return of(
                path,
                List.of(
                        "assignment.yaml",
                        Coursework.TOP + "language: " + language + "\nparts:\n  - file: " + path + "\n"
                                + Coursework.TASKS_OF_CHECKS));
    }

    public static Coursework jupiter() {
        return withSuite("java 17", "", "WorkTest.java", """
                import static org.junit.jupiter.api.Assertions.*;
                import java.util.stream.*;
                import org.junit.jupiter.api.*;
                import org.junit.jupiter.params.*;
                import org.junit.jupiter.params.provider.*;

                class WorkTest {
                    @TestFactory
                    Stream<DynamicTest> twice() {
                        return Stream.of(2, -3).map(n -> DynamicTest.dynamicTest("of " + n, () -> assertEquals(n + n, Work.twice(n))));
                    }

                    @Test
                    void square() { assertEquals(9, Work.square(3)); }

                    // 86420 overflows.
                    @Tag("hidden")
                    @ParameterizedTest
                    @MethodSource("large")
                    void squareOfLarge(int n) { assertEquals(n * n, Work.square(n)); }

                    static IntStream large() { return IntStream.of(86420); }

                    @ParameterizedTest
                    @ValueSource(ints = {1, 5})
                    void next(int n) { assertEquals(n + 1, Work.next(n)); }
                }
                """);
    }

    public static Coursework junit4() {
        return withSuite("java 11", "", "WorkTest.java", """
                import static org.junit.Assert.assertEquals;
                import org.junit.Test;

                public class WorkTest {
                    @Test public void twice() { assertEquals(4, Work.twice(2)); }
                    @Test public void square() { assert Work.square(3) == 9; }
                    @Test public void squareOfLarge() { assertEquals(86420 * 86420, Work.square(86420)); }
                    @Test public void next() { assertEquals(2, Work.next(1)); }
                }
                """, "    hidden-tests: WorkTest#squareOfLarge\n");
    }

    public static Coursework munit() {
        return withSuite(Schemes.SCALA_3, "libraries: [org.scalameta::munit:1.2.4]\n", "WorkTest.scala", """
                import Work.*

                class WorkTest extends munit.FunSuite:
                  test("twice") { assertEquals(twice(2), 4) }
                  test("square"):
                    assertEquals(square(3), 9)
                  test("square of large".tag(new munit.Tag("hidden"))):
                    assertEquals(square(86420), 86420 * 86420)
                  test("next") {
                    assertEquals(next(1), 2)
                  }
                """);
    }

    public static Coursework scalaTest() {
        return withSuite(Schemes.SCALA_2, "libraries: [org.scalatest::scalatest:3.2.20]\n", "WorkTest.scala", """
                import org.scalatest.Tag
                import org.scalatest.freespec.AnyFreeSpec
                import org.scalatest.matchers.should.Matchers

                class WorkTest extends AnyFreeSpec with Matchers {
                  "twice" in { Work.twice(2) shouldBe 4 }
                  "square" - {
                    "of three" in { Work.square(3) shouldBe 9 }
                    "of large" taggedAs Tag("hidden") in { Work.square(86420) shouldBe 86420 * 86420 }
                  }
                  "next" in { Work.next(1) shouldBe 2 }
                }
                """);
    }

    private static Coursework withSuite(String language, String top, String testFile, String tests, String... ofPart) {
        boolean java = language.startsWith("java");
        String tasks = Stream.of("twice", "square", "next")
                .map(name -> "      - {title: " + name + ", marks: 1, tests: 'WorkTest#" + name + "*'}\n")
                .collect(joining());
        return of(
                java ? "src/main/java/Work.java" : "src/main/scala/Work.scala",
                List.of(
                        "assignment.yaml",
                        Coursework.TOP + "language: " + language + "\n" + top + "parts:\n  - tasks:\n" + tasks
                                + String.join("", ofPart),
                        (java ? "src/test/java/" : "src/test/scala/") + testFile,
                        tests));
    }

    /** A shell script, whose first argument names the function. */
    public static Coursework program() {
        String scheme = Coursework.TOP + """
        parts:
          - file: work.sh
            run: sh work.sh
            tasks:
              - {title: twice, marks: 1, checks: [{arguments: [twice, 2]}]}
              - {title: square, marks: 1, checks: [{arguments: [square, 3]}, {arguments: [square, 86420], hidden: true}]}
              - {title: next, marks: 1, checks: [{arguments: [next, 1]}]}
        """;
        String solution = """
        n=$2
        twice() { echo $((2 * n)); }
        %s
        next() { echo $((n + 1)); }
        $1
        """;
        return new Coursework(
                "work.sh",
                List.of("assignment.yaml", scheme),
                solution,
                "square() { echo $((%s)); }",
                Map.of(
                        "n + n",
                        Outcome.WRONG_ANSWER,
                        "1 / (n - n)",
                        Outcome.WRONG_ANSWER,
                        "$(while :; do :; done)",
                        Outcome.TIMED_OUT));
    }

    private static Coursework of(String path, List<String> staffFiles) {
        return path.endsWith(".java")
                ? new Coursework(
                        path, staffFiles, JAVA, "static int square(int n) { return %s; }", Coursework.EVERY_FAULT)
                : new Coursework(path, staffFiles, SCALA, "def square(n: Int): Int = %s", Coursework.EVERY_FAULT);
    }
}
