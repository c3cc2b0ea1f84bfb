package marker.languages;

import static java.util.Objects.requireNonNull;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.TestCode;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure names its cause, and shows the code that found it. */
@Tag("slow")
class CausesTest {
    private static Path javaSuite() {
        return Schemes.folder(
                "assignment.yaml",
                """
                language: java 17
                time-limit: 2s
                parts:
                  - suite: src/test/java
                    tasks:
                      - {title: twice, marks: 1, tests: [SumsTest#doubles]}
                      - {title: four, marks: 1, tests: [SumsTest#quadruples]}
                      - {title: half, marks: 1, tests: [SumsTest#rejectsNull]}
                      - {title: size, marks: 1, tests: [SumsTest#isEmpty]}
                      - {title: count, marks: 1, tests: [SumsTest#counts]}
                      - {title: table, marks: 1, tests: [TableTest]}
                """,
                "src/main/java/Sums.java",
                """
                public class Sums implements java.util.function.IntSupplier {
                    static int twice(int n) { return 2 * n; }
                    static int four(int n) { return twice(twice(n)); }
                    static int half(Integer n) { throw new IllegalArgumentException(); }
                    static int count() { return 1; }
                    static Object[] rows() { return new Object[] {1}; }
                    public int getAsInt() { return 0; }
                }
                """,
                "src/test/java/SumsTest.java",
                """
                import static org.junit.Assert.*;
                import org.junit.*;
                public class SumsTest {
                    @Test
                    public void doubles() {
                        assertEquals(0, Sums.twice(0));
                        assertEquals(6,
                            Sums.twice(3));
                    }
                    @Test public void quadruples() { assertEquals(12, Sums.four(3)); }
                    @Test(expected = IllegalArgumentException.class) public void rejectsNull() { Sums.half(null); }
                    @Test public void isEmpty() { assertEquals(0, new Sums().getAsInt()); }
                    @Test public void counts() { assertEquals(1, Sums.count()); }
                }
                """,
                "src/test/java/TableTest.java",
                """
                import org.junit.runners.Parameterized;
                @org.junit.runner.RunWith(Parameterized.class)
                public class TableTest {
                    @Parameterized.Parameter public Object row;
                    @Parameterized.Parameters public static Object[] rows() { return Sums.rows(); }
                    @org.junit.Test public void isOne() { org.junit.Assert.assertEquals(1, row); }
                }
                """);
    }

    @Test
    void aJavaTestShowsItsCodeAndTheCauseOfItsFailure() {
        Result result = Schemes.open(javaSuite(), Mode.FINAL).mark(submission("Sums.java", """
                public class Sums implements java.util.function.IntSupplier {
                    static int twice(int n) { return n * n; }
                    static int four(int n) { return twice(twice(n)); }
                    static int half(Integer n) { return n / 2; }
                    static int count() { int n = 0; while (n >= 0) { n = digits(n); n = again(n); } return n; }
                    static int digits(int n) { return String.format("%d", n).length(); }
                    static int again(int n) { return String.format("%x", n).length(); }
                    static Object[] rows() { throw new UnsupportedOperationException("not written yet"); }
                }
                """));

        assertThat(marks(result)).isEqualTo("0 0 0 0 0 0");
        assertThat(firstCheck(result, 1).test()).isEqualTo(new TestCode("assertEquals(6,\n    Sums.twice(3));", """
                @Test
                public void doubles() {
                    assertEquals(0, Sums.twice(0));
                    assertEquals(6,
                        Sums.twice(3));
                }"""));
        assertThat(result.tasks().get(0).explanation()).isNull();
        assertThat(result.tasks().get(1).explanation()).contains("tests use `twice`, which fails task 1.");
        assertThat(firstCheck(result, 3).message())
                .contains("threw NullPointerException", "line 4 of Sums.java", "expects IllegalArgumentException");
        assertThat(firstCheck(result, 4).message()).contains("needs the method `getAsInt`");
        assertThat(firstCheck(result, 5).message()).contains("line 5 of Sums.java, in `count`");
        assertThat(firstCheck(result, 6).message()).contains("still to be written", "in `rows`");
    }

    @Test
    void aHiddenPythonTestShowsItsCodeOnlyInTheFinalReport() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: python 3\ntime-limit: 2s\nparts:\n  - hidden-tests: [test_hidden]",
                "sums.py",
                "def twice(n):\n    return 2 * n\n\ndef count():\n    return 1\n",
                "tests/test_sums.py",
                """
                import unittest
                from sums import count, twice

                class Sums(unittest.TestCase):
                    def test_a_small_number(self):
                        self.assertEqual(twice(0), 0)
                        self.assertEqual(twice(3), 6)

                    def test_count(self):
                        self.assertEqual(count(), 1)
                """,
                "tests/test_hidden.py",
                """
                import unittest
                from sums import twice

                class Hidden(unittest.TestCase):
                    def test_large(self):
                        self.assertEqual(twice(4321), 8642)
                """);
        String work = """
                def twice(n):
                    return n * n

                def total(n):
                    result = 0
                    for i in range(20000):
                        result += i
                    return result

                def count():
                    n = 0
                    while n >= 0:
                        n = total(n)
                """;

        Result released = Schemes.open(folder, Mode.FINAL).mark(submission("sums.py", work));
        Result feedback = Schemes.open(folder, Mode.FEEDBACK).mark(submission("sums.py", work));

        assertThat(requireNonNull(check(released, "test_large").test()).body())
                .isEqualTo("def test_large(self):\n    self.assertEqual(twice(4321), 8642)");
        assertThat(feedback.toString()).doesNotContain("4321");
        assertThat(requireNonNull(check(feedback, "test_a_small").test()).assertion())
                .isEqualTo("self.assertEqual(twice(3), 6)");
        assertThat(check(feedback, "test_count").message()).contains("line 12 of sums.py, in `count`");
    }

    @Test
    void aScalaTestShowsItsCodeAndValuesThatOnlyPrintAlike() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: " + Schemes.SCALA_3 + "\nlibraries: [org.scalameta::munit:1.2.4]",
                "src/main/scala/Words.scala",
                "object Words { def none: List[String] = Nil }",
                "src/test/scala/WordsSuite.scala",
                """
                class WordsSuite extends munit.FunSuite:
                  test("braces") {
                    val words = Words.none
                    assertEquals(words, Nil)
                  }
                  test("colon"):
                    assert(Words.none.isEmpty)
                  for n <- 1 to 1 do
                    test(s"computed $n") { assertEquals(Words.none.size, 0) }
                """);

        Result result = Schemes.open(folder, Mode.FINAL)
                .mark(submission("Words.scala", "object Words { def none = List(\"\") }"));

        assertThat(check(result, "braces").test())
                .isEqualTo(new TestCode(
                        "assertEquals(words, Nil)",
                        "test(\"braces\") {\n  val words = Words.none\n  assertEquals(words, Nil)\n}"));
        assertThat(check(result, "braces").message()).contains("print the same").doesNotContain("[0m");
        assertThat(requireNonNull(check(result, "colon").test()).body())
                .isEqualTo("test(\"colon\"):\n  assert(Words.none.isEmpty)");
        assertThat(check(result, "computed").test()).isNull();
    }

    @Test
    void aJavaProgramsCrashIsShownAtItsLine() {
        Result result = program("language: java 17", "Main.java", "java Main", """
                public class Main { public static void main(String[] a) { System.out.println(1); } }
                """, """
                public class Main {
                    public static void main(String[] a) {
                        System.out.println(Integer.parseInt("one"));
                    }
                }
                """);

        assertThat(firstCheck(result, 1).message())
                .isEqualTo("The program crashed with NumberFormatException (For input string: \"one\"),"
                        + " at line 3 of Main.java, in `main`.");
        assertThat(firstCheck(result, 1).difference()).isNull();
    }

    @Test
    void aPythonProgramsCrashIsShownAtItsLine() {
        Result result = program(
                "language: python 3",
                "work.py",
                "python3 work.py",
                "print(1)\n",
                "import json\ndef read():\n    return json.loads('')\nprint(read())\n");

        assertThat(firstCheck(result, 1).message())
                .contains("crashed with JSONDecodeError", "at line 3 of work.py, in `read`.");
    }

    @Test
    void aSignalIsNamed() {
        Result result = program("", "work.sh", "sh work.sh", "echo 1\n", "kill -SEGV $$\n");

        assertThat(firstCheck(result, 1).outcome()).isEqualTo(Outcome.CRASHED);
        assertThat(firstCheck(result, 1).message()).startsWith("The program crashed with SIGSEGV (a segmentation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | work.sh | sh work.sh      | echo 1   | yes Again
            language: python 3 | work.py | python3 work.py | print(1) | 'while True: print("Again")'
            """)
    void aProgramThatPrintsWithoutEndIsShownWhatItPrinted(
            String language, String file, String run, String reference, String work) {
        CheckResult check = firstCheck(program(language, file, run, reference + "\n", work + "\n"), 1);

        assertThat(check.outcome()).isEqualTo(Outcome.TOO_MUCH_OUTPUT);
        assertThat(check.message()).contains("a loop that never ends").endsWith(":" + "\n  Again".repeat(6));
    }

    @Test
    void aProgramIsLinkedToAWrongFunctionAndAMethodToItsMissingSelf() {
        String solution = """
                def twice(n):
                    return 2 * n

                class Box:
                    def half(self, n):
                        return n // 2

                if __name__ == "__main__":
                    print(twice(4))
                """;
        Path folder = Schemes.folder("sums.py", solution, "assignment.yaml", """
                language: python 3
                parts:
                  - file: sums.py
                    setup: |
                      small = int(1, 9)
                      ONE = 1
                      TWO = ONE + ONE
                    tasks:
                      - {title: twice, marks: 1, checks: [{for: {n: small}, call: twice(n)}]}
                      - {title: program, marks: 1, checks: [{run: python3 sums.py}]}
                      - {title: half, marks: 1, checks: [Box().half(TWO)]}
                """);

        Result result = Schemes.open(folder, Mode.FINAL)
                .mark(submission("sums.py", solution.replace("2 * n", "3 * n").replace("self, ", "")));

        assertThat(result.tasks().get(1).explanation()).contains("uses `twice`, which fails task 1.");
        assertThat(firstCheck(result, 3).message()).contains("first parameter is `self`");
        assertThat(result.notes()).extracting(Note::detail).containsExactly("ONE = 1\nTWO = ONE + ONE");
    }

    @Test
    void aWrongAnswerIsNotBlamedOnAFunctionThatThrowsElsewhere() {
        String solution = """
                class Shelf:
                    def __init__(self):
                        self.counts = {"tea": 5}
                    def count(self, item):
                        return self.counts.get(item, 0)
                    def sell(self, item):
                        self.counts[item] -= 1
                """;
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: python 3",
                "shelf.py",
                solution,
                "tests/test_counting.py",
                "from shelf import Shelf\ndef test_none():\n    assert Shelf().count('jam') == 0\n",
                "tests/test_selling.py",
                "from shelf import Shelf\ndef test_one():\n    s = Shelf()\n    s.sell('tea')\n    assert s.count('tea') == 4\n");

        Result result = Schemes.open(folder, Mode.FINAL)
                .mark(submission(
                        "shelf.py", solution.replace(".get(item, 0)", "[item]").replace("-= 1", "-= 2")));

        assertThat(marks(result)).isEqualTo("0 0");
        assertThat(result.tasks().get(1).explanation()).isNull();
        assertThat(firstCheck(result, 2).message()).endsWith("assert 3 == 4\n +  where 3 = count('tea')");
    }

    private static Result program(String language, String file, String run, String reference, String work) {
        String scheme = language + "\nparts:\n  - file: " + file
                + "\n    tasks:\n      - {title: t, marks: 1, checks: [{run: " + run + "}]}\n";
        return Schemes.open(Schemes.folder("assignment.yaml", scheme, file, reference), Mode.FINAL)
                .mark(submission(file, work));
    }

    private static CheckResult check(Result result, String name) {
        return result.tasks().stream()
                .flatMap(task -> task.checks().stream())
                .filter(check -> check.call().contains(name))
                .findFirst()
                .orElseThrow();
    }
}
