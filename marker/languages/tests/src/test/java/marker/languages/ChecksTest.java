package marker.languages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.compare.ValueText;
import marker.engine.key.PartKey;
import marker.engine.language.Languages;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a scheme can say: inputs, fixtures, judges, weights, generated and hidden checks. */
class ChecksTest {
    private static final String REFERENCE = """
            object Work {
              sealed trait Tree
              case object Tip extends Tree
              case class Node(left: Tree, n: Int, right: Tree) extends Tree
              def lines(url: String): List[String] = scala.util.Try(scala.io.Source.fromURL(url).getLines().toList).getOrElse(Nil)
              def longest(words: List[String]): String = words.maxBy(_.length)
              def size(t: Tree): Int = t match { case Tip => 0; case Node(l, _, r) => size(l) + 1 + size(r) }
              def grow(n: Int): Tree = if (n == 0) Tip else Node(grow(n - 1), n, Tip)
              def drop(xs: List[Int], n: Int): List[Int] = xs.drop(n)
            }
            """;
    private static final String SCHEME = """
            language: %s
            fixtures: {words.txt: "https://example.org/words.txt"}
            parts:
              - file: work.scala
                setup: |
                  val url = "https://example.org/words.txt"
                  val classified = 4242
                inputs:
                  words: lines(url)
                  tree: grow(3)
                tasks:
                  - title: lines
                    marks: 0.1
                    checks: [lines(url), 'lines("https://example.org/other.txt")']
                  - title: longest
                    marks: 0.2
                    checks:
                      - call: longest(words)
                        judge: words.contains(actual) && actual.length == expected.length
                      - {call: 'longest(List("ab", "cd"))', accept: '"cd"'}
                  - title: size
                    marks: 1
                    scoring: weighted
                    checks:
                      - size(tree)
                      - call: size(t)
                        for:
                          t: recursive[Tree](oneOf(Tip))(t => tuple(t, int(0, 9), t).map { case (l, n, r) => Node(l, n, r) })
                        weight: 2
                        hint: Count both sides.
                  - title: grow
                    marks: 1
                    checks:
                      - {call: grow(2), judge: size(actual) == 2}
                  - title: drop
                    marks: 1
                    checks:
                      - for: {xs: 'list(int(0, 3))', n: 'int(0, xs.length)'}
                        call: drop(xs, n)
                      - {call: 'drop(List(classified), 0)', hidden: true, hint: Top secret.}
            """;
    private static final Map<List<Object>, AssignmentMarker> MARKERS = new ConcurrentHashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void anotherCorrectSolutionGetsFullMarksExactly(String language) {
        String work = REFERENCE
                .replace("words.maxBy", "words.reverse.maxBy")
                .replace("Node(grow(n - 1), n, Tip)", "Node(Tip, n, grow(n - 1))")
                .replace(
                        "List[Int] = xs.drop(n)",
                        "Vector[Long] = xs.drop(n).map(_.toLong).toVector\n val words = 0; val url = 0; def list = 0")
                .replace("fromURL(url)", "fromInputStream(new java.net.URL(url).openStream())");
        Result result = Schemes.mark(marker(language, Mode.FINAL), work);
        assertThat(Schemes.marks(result)).as(result.toString()).isEqualTo("0.1 0.2 1 1 1");
        assertThat(result.mark()).isEqualByComparingTo("3.3");
        assertThat(Schemes.firstCheck(result, 1).actual()).isEqualTo("List(\"café\", \"a\", \"thés\")");
    }

    @Test
    void wrongAnswersAreShownByTheirSmallestInput() {
        String work = REFERENCE
                .replace("words.maxBy", "words.minBy")
                .replace(" + size(r)", "")
                .replace("n - 1), n, Tip)", "n - 1), n, grow(n - 1))")
                .replace("xs.drop(n)", "xs.drop(n).distinct");
        Result result = Schemes.mark(marker(Schemes.SCALA_2, Mode.FINAL), work);
        assertThat(Schemes.marks(result)).isEqualTo("0.1 0 0.3333 0 0");
        CheckResult tree = result.tasks().get(2).checks().get(1);
        assertThat(tree.call()).matches("size\\(Node\\(Tip, \\d, Node\\(Tip, \\d, Tip\\)\\)\\)");
        assertThat(List.of(tree.expected(), tree.actual(), tree.hint())).containsExactly("2", "1", "Count both sides.");
        assertThat(Schemes.firstCheck(result, 5).call()).matches("drop\\(List\\(\\d(, \\d){1,3}\\), \\d\\)");
        assertThat(Schemes.firstCheck(result, 2).message()).contains("several correct answers");
    }

    @Test
    void anInputComesFromTheReferenceAndOnlyAfterTheTaskThatItAnswers() {
        String work = Schemes.edited(
                REFERENCE,
                "scala.util.Try(",
                "if (url.contains(\"words\")) marker.probe.Inputs.get(\"words\").asInstanceOf[List[String]] else scala.util.Try(");
        Result result = Schemes.mark(marker(Schemes.SCALA_2, Mode.FINAL), work);
        assertThat(Schemes.marks(result)).isEqualTo("0 0.2 1 1 1");
        assertThat(Schemes.firstCheck(result, 1).message()).contains("not available");
    }

    @Test
    void feedbackHoldsNothingOfAHiddenCheck() {
        String work = Schemes.edited(
                REFERENCE, "def drop(xs: List[Int], n: Int)", "def drop(xs: List[Int], n: Int, more: Int)");
        assertThat(Schemes.mark(marker(Schemes.SCALA_2, Mode.FINAL), work).toString())
                .contains("classified", "4242", "Top secret");
        assertThat(Schemes.mark(marker(Schemes.SCALA_2, Mode.FEEDBACK), work).toString())
                .doesNotContain("classified", "4242", "Top secret", "hidden=true");
    }

    @Test
    void generatedInputsAreFixedButDifferBetweenFeedbackAndFinalMarking() {
        Function<AssignmentMarker, List<String>> calls =
                marker -> marker.key().parts().get(0).checks().get(7).cases().stream()
                        .map(PartKey.CaseKey::call)
                        .toList();
        List<String> inFinal = calls.apply(marker(Schemes.SCALA_2, Mode.FINAL));
        assertThat(inFinal)
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.comparingInt(String::length))
                .isEqualTo(calls.apply(marker(Schemes.SCALA_3, Mode.FINAL)))
                .isNotEqualTo(calls.apply(marker(Schemes.SCALA_2, Mode.FEEDBACK)));
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void everyGeneratorKeepsToItsRange(String language) {
        String yaml = Schemes.yaml(language, "", """
                - cases: 300
                  for:
                    i: int(Int.MinValue, Int.MaxValue)
                    l: long(Long.MaxValue - 2, Long.MaxValue)
                    n: int(-5, -3)
                    d: double(0, 1)
                    s: string("ab", 2, 3)
                    m: map(int(1, 9), bool, 2, 3)
                    o: option(char("x"))
                    e: set(int(1, 9), 3)
                    v: vector(anyOf(oneOf(1), pick(List(2))), 1)
                    p: sample(List(1, 2, 3), 2, 3)
                    f: for (x <- int(0, 99) if x % 2 == 0) yield x + 1
                  call: ok(List(l > 0, n >= -5 && n <= -3, d >= 0 && d <= 1, s.matches("[ab]{2,3}"), m.size == 2 || m.size == 3, o.forall(_ == 'x'), e.size == 3, v.head < 3, p.distinct == p && p.size > 1, f % 2 == 1, i == i))""");
        List<PartKey.CaseKey> cases = Schemes.marker(
                        yaml, "object Work { def ok(all: List[Boolean]): Int = all.indexOf(false) }")
                .key()
                .parts()
                .get(0)
                .checks()
                .get(0)
                .cases();
        assertThat(cases)
                .hasSizeGreaterThan(290)
                .allSatisfy(each -> assertThat(ValueText.brief(
                                each.expected(), Languages.first().notation()))
                        .as(each.call())
                        .isEqualTo("-1"));
        assertThat(cases.stream().map(PartKey.CaseKey::call).collect(joining()))
                .contains("val i = 2147483647;", "val i = -2147483648;", "val n = -3;", "val n = -5;");
    }

    @Test
    void eachPartHasItsOwnFileAndAMissingOneCostsOnlyItself() {
        String yaml = Chain.yaml(Schemes.SCALA_2, "")
                + "  - {file: more.scala, language: scala 3.7, tasks: [{title: more, marks: 2, checks: [one]}]}\n";
        Marker marker = Schemes.open(
                Schemes.folder("assignment.yaml", yaml, "work.scala", Chain.SOLUTION, "more.scala", "def one = 1"),
                Mode.FINAL);
        assertThat(Schemes.marks(marker.mark(Schemes.submission("more.scala", "val one = 1.0"))))
                .isEqualTo("0 0 0 0 2");
        Result nothing = marker.mark(Schemes.submission("notes.txt", ""));
        assertThat(List.of(nothing.status(), nothing.mark(), nothing.outOf()))
                .containsExactly(Status.NO_SUBMISSION, BigDecimal.ZERO, new BigDecimal(6));
        assertThat(marker.error("unreachable").mark()).isNull();
    }

    private static synchronized AssignmentMarker marker(String language, Mode mode) {
        return MARKERS.computeIfAbsent(
                List.of(language, mode),
                key -> Schemes.open(
                        Schemes.folder(
                                "assignment.yaml",
                                SCHEME.replace("%s", language),
                                "work.scala",
                                REFERENCE,
                                "fixtures/words.txt",
                                "café\na\nthés"),
                        mode));
    }
}
