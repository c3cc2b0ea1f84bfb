package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.Marker;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import marker.engine.submission.Submission;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WithholdingTest {
    private static final String QUOTES = "\"\"\"";
    private static final String FLAT = Chain.SOLUTION.replace("\n  ", "\n");
    private static final String SCRIPT = FLAT.substring(FLAT.indexOf('\n') + 1, FLAT.lastIndexOf('}'));

    private record Case(String name, String work, String marks, String note) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of(brackets(), strayText(), loading(), namesAndTypes())
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(Arguments.of(Schemes.SCALA_3, each), Arguments.of(Schemes.SCALA_2, each)));
    }

    private static List<Case> brackets() {
        return List.of(
                new Case(
                        "missing brace",
                        Chain.with("toList\n  }", "toList"),
                        "1 0 1 1",
                        "line 4: `words` was left out because it has a `{` that is never closed"),
                new Case(
                        "missing brace, unindented", Schemes.edited(FLAT, "toList\n}", "toList"), "1 0 1 1", "`words`"),
                new Case(
                        "missing brace in the last definition",
                        Chain.with("xs.reverse.head", "{\n    xs.reverse.head"),
                        "1 1 1 0",
                        "`last`"),
                new Case("brace too many", Chain.with("toList\n  }", "toList\n  }\n  }"), "1 1 1 1", "`}` too many"),
                new Case(
                        "object never closed",
                        Chain.with("head\n}", "head"),
                        "1 1 1 1",
                        "line 1: This `{` is never closed"),
                new Case("broken header", Chain.with("words(s: String)", "words(s: String"), "1 0 1 1", "`words`"),
                new Case(
                        "empty body above a function further in",
                        Chain.with("twice(twice(n))\n\n  def last", "\n\n    def last"),
                        "1 1 0 1",
                        "`quadruple`"),
                new Case("empty body", Chain.with("n * 2", ""), "0 1 0 1", "`twice`"),
                new Case(
                        "two long strings, one unclosed",
                        Chain.with("n * 2", QUOTES + "a.length").replace("\" \"", QUOTES + " " + QUOTES),
                        "0 1 0 1",
                        "`twice`"),
                new Case(
                        "unindented, first brace missing",
                        Schemes.edited(FLAT, "n * 2", "{\n  n * 2"),
                        "0 1 0 1",
                        "line 2: `twice`"),
                new Case(
                        "brace too many, between caller and callee",
                        Chain.with("n * 2", "{\n    n * 2\n  }\n  }"),
                        "1 1 1 1",
                        "line 5: The statement"),
                new Case(
                        "missing brace, made up at the end",
                        Chain.with("toList\n  }", "toList") + "}\n",
                        "1 0 1 1",
                        "`words`"));
    }

    private static List<Case> strayText() {
        return List.of(
                new Case(
                        "old version in a comment",
                        Chain.with(Chain.TWICE, "def twice(n: Int): Int = (n\n  /*\n  " + Chain.TWICE + "\n  */"),
                        "0 1 0 1",
                        "`twice`"),
                new Case(
                        "conflict",
                        Chain.with("    parts.toList\n", "<<<<<<< HEAD\n    parts.toList\n=======\n>>>>>>> main\n"),
                        "1 0 1 1",
                        "merge conflict"),
                new Case(
                        "conflict in comments",
                        Chain.with("\n  def last", "<<<<<<< HEAD\n// a\n=======\n// b\n>>>>>>> main\n  def last"),
                        "1 1 1 1",
                        ""),
                new Case(
                        "comment inside a comment",
                        Chain.withFirst("/* reads data/*.txt\n   def twice(n: Int): Int = 0 */"),
                        "1 1 1 1",
                        "line 2: This comment is never closed"),
                new Case(
                        "junk below sound functions",
                        Chain.with("\n  def words", "\n  # Task 2\n  def words")
                                .replace("toList\n  }", "toList\n  }\n      then do (3"),
                        "1 1 1 1",
                        "The statement on line 4"),
                new Case(
                        "broken end of a chain",
                        Chain.with("n * 2", "\n    (n * 2)\n      .max("),
                        "0 1 0 1",
                        "`twice`"),
                new Case(
                        "old version in an unclosed comment",
                        Chain.with("head\n}", "head\n  /* old\n  def twice(n: Int): Int = 0\n}"),
                        "1 1 1 1",
                        "never closed"),
                new Case(
                        "comment that lost its slashes",
                        Chain.with(
                                "xs.reverse.head",
                                "\n    xs match {\n      case _ => xs.last\n    }\n\n// Task 5 takes a map\n      and a name."),
                        "1 1 1 1",
                        "The statement on line 17"),
                new Case(
                        "bad import and prose",
                        Chain.withFirst("import nowhere.Thing\nTask 1: write (the) function, please."),
                        "1 1 1 1",
                        "The import on line 2"));
    }

    private static List<Case> loading() {
        return List.of(
                new Case(
                        "test on a value's line",
                        Chain.withFirst("val two = 2; assert(two == 3)").replace("n * 2", "n * two"),
                        "1 1 1 1",
                        "The statement on line 2"),
                new Case(
                        "private, in an App",
                        Chain.withFirst("val two = 2")
                                .replace("n * 2", "n * two")
                                .replace("def last", "private def last")
                                .replace("Work", "Work extends App"),
                        "1 1 1 1",
                        "`last` is private"),
                new Case(
                        "script with a test first",
                        "assert(twice(1) == 3)\n" + SCRIPT,
                        "1 1 1 1",
                        "line 1: The statement on line 1 of work.scala was left out because it threw AssertionError"),
                new Case(
                        "package, other name, test outside",
                        "package a.b\n" + Chain.with("Work", "Other") + "println(Other.last(Nil))\n",
                        "1 1 1 1",
                        "`Other`"),
                new Case(
                        "value that throws",
                        Chain.withFirst("val two = Nil.asInstanceOf[List[Int]].head")
                                .replace("n * 2", "n * two"),
                        "0 1 0 1",
                        "line 2: `two` was left out because it threw"),
                new Case(
                        "helper object with a failing test",
                        "object Help {\n  val two = 2\n  sys.exit(1)\n}\n" + Chain.with("n * 2", "n * Help.two"),
                        "1 1 1 1",
                        "line 3: The statement"),
                new Case(
                        "test that overflows the stack",
                        Chain.withFirst("def down(n: Int): Int = 1 + down(n)\nprintln(down(1))"),
                        "1 1 1 1",
                        "overflowed the stack"));
    }

    private static List<Case> namesAndTypes() {
        return List.of(
                new Case(
                        "type error",
                        Chain.with("n * 2", "\"two\""),
                        "0 1 0 1",
                        "line 2: `twice` was left out because it does not compile"),
                new Case(
                        "defined three times",
                        Chain.withFirst("def twice(m: Int): Int = ???")
                                .replace("  def last", "  def twice(n: Int): Int = \"new\"\n  def last"),
                        "1 1 1 1",
                        "`twice` is defined 3 times"),
                new Case(
                        "one bad name in an import",
                        Chain.withFirst("import scala.util.{Sucess, Try}").replace("n * 2", "Try(n * 2).get"),
                        "1 1 1 1",
                        "The import of `Sucess`"),
                new Case(
                        "broken helper with no result type",
                        Chain.withFirst("def helper(n: Int) = n.nothing").replace("n * 2", "helper(n) + n"),
                        "0 1 0 1",
                        "`helper`"),
                new Case(
                        "unfinished with no result type",
                        Chain.with(Chain.TWICE, "def twice(n: Int) = ???")
                                .replace("xs.reverse.head", "if (xs.isEmpty) twice(0) + 1 else xs.last"),
                        "0 1 0 1",
                        ""),
                new Case(
                        "catching what was withheld",
                        Chain.with("n * 2", "\"two\"")
                                .replace("twice(twice(n))", "try twice(n) catch { case _: Throwable => 8 }"),
                        "0 1 0 1",
                        ""),
                new Case(
                        "missing",
                        Chain.with(Chain.TWICE, ""),
                        "0 1 0 1",
                        "`quadruple` was left out because it needs `twice`, which is missing"),
                new Case(
                        "misspelt",
                        Chain.with("def words", "def wrods"),
                        "1 0 1 1",
                        "found `def wrods(s: String): List[String]`"),
                new Case(
                        "other parameters",
                        Chain.with("xs: List[Int]", "xs: List[Int], n: Int"),
                        "1 1 1 0",
                        "Expected `def last(xs: List[Int]): Int`, but found `def last(xs: List[Int], n: Int): Int`"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneFaultCostsOnlyTheTasksThatDependOnIt(String language, Case each) {
        Result result = Schemes.mark(Chain.marker(language, ""), each.work());
        assertThat(Schemes.marks(result)).as(Schemes.notes(result)).isEqualTo(each.marks());
        assertThat(Schemes.notes(result)).contains(each.note());
    }

    @Test
    void aCompilerMessageStandsAtTheStudentsOwnLineAndColumn() {
        Note note = Schemes.mark(
                        Chain.marker(Schemes.SCALA_3, ""), "def other = 1\n\ndef twice(n: Int): Int = n * too\n")
                .notes()
                .stream()
                .filter(each -> each.kind() == Note.Kind.WITHHELD)
                .findFirst()
                .orElseThrow();
        assertThat(List.of(note.file(), note.line(), note.column(), note.sourceLine()))
                .containsExactly("work.scala", 3, 30, "def twice(n: Int): Int = n * too");
        assertThat(note.detail()).contains("Not found: too");
    }

    @Test
    void bracelessCodeIsWithheldByDefinitionToo() {
        String work = """
                object Work:
                  def twice(n: Int): Int =
                    n * 2
                  end twice
                  def words(s: String): List[String] =
                    s.split(" ".toList
                  end words
                  def quadruple(n: Int): Int = twice(twice(n))
                  def last(xs: List[Int]): Int =
                    xs.lats
                  end last
                end Work
                """;
        assertThat(Schemes.marks(Schemes.mark(Chain.marker(Schemes.SCALA_3, ""), work)))
                .isEqualTo("1 0 1 0");
    }

    @Test
    void scala3sIndentationAndExtensionsDoNotSpreadAFault() {
        Marker marker = Chain.marker(Schemes.SCALA_3, "");
        String members = Chain.SOLUTION.substring("object Work {\n".length(), Chain.SOLUTION.lastIndexOf('}'));
        assertThat(Schemes.marks(Schemes.mark(marker, "object Work:\n" + members.indent(-2))))
                .isEqualTo("1 1 1 1");
        assertThat(Schemes.marks(
                        Schemes.mark(marker, "object Work:\n" + members.replace("  def quadruple", "\tdef quadruple"))))
                .isEqualTo("1 1 1 1");
        String extended = Chain.withFirst("extension (n: Int)\n  def broken = (n\n  def doubled = n + n")
                .replace("n * 2", "n.doubled");
        assertThat(Schemes.marks(Schemes.mark(marker, extended))).isEqualTo("1 1 1 1");
    }

    @Test
    void aLeftoverTestThatNeverEndsIsWithheld() {
        Result result = Schemes.mark(
                Chain.marker(Schemes.SCALA_2, "time-limit: 2s"), Chain.withFirst("Thread.sleep(Long.MaxValue)"));
        assertThat(Schemes.marks(result)).isEqualTo("1 1 1 1");
        assertThat(Schemes.notes(result))
                .contains("line 2 of work.scala was left out because it did not finish within 2 s");
    }

    @Test
    void aFailedTaskNamesTheOtherFunctionThatItsFailureStartsIn() {
        Result result = Schemes.mark(Chain.marker(Schemes.SCALA_3, ""), Chain.with("n * 2", "n * 3"));
        assertThat(result.tasks().stream().map(TaskResult::explanation))
                .containsExactly(
                        null,
                        null,
                        "This task's code uses `twice`, which fails task 1. The cause may be there, so fix that first.",
                        null);
    }

    @Test
    void aStrictCourseGivesZeroToAFileThatDoesNotCompile() {
        Marker strict = Chain.marker(Schemes.SCALA_2, "strict: true");
        Result typeError = Schemes.mark(strict, Chain.with("n * 2", "\"two\""));
        assertThat(Schemes.marks(typeError)).isEqualTo("0 0 0 0");
        assertThat(Schemes.notes(typeError)).contains("line 2", "type mismatch");
        assertThat(Schemes.marks(Schemes.mark(strict, Chain.with("n * 2", "(n"))))
                .isEqualTo("0 0 0 0");
        assertThat(Schemes.marks(Schemes.mark(strict, Chain.with("n * 2", "n"))))
                .isEqualTo("0 1 0 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void furtherFilesCountOnlyWhereTheAssignmentAllowsThem(String language) {
        Submission submission = Schemes.submission(
                "src/work.scala", Chain.with("n * 2", "Help.double(n)"),
                "src/help.scala", "object Help {\n  def double(n: Int) = n + n\n  def broken = (\n}\nprintln(1)\n",
                "elsewhere.scala", "not Scala at all (");
        String allowing =
                Schemes.edited(Chain.yaml(language, ""), "    tasks:", "    other-files: ['*.scala']\n    tasks:");
        assertThat(Schemes.marks(Schemes.marker(allowing, Chain.SOLUTION).mark(submission)))
                .isEqualTo("1 1 1 1");
        assertThat(Schemes.marks(Chain.marker(language, "").mark(submission))).isEqualTo("0 1 0 1");
    }
}
