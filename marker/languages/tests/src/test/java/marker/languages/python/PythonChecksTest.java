package marker.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways of writing a check, and the slips that reports name. */
class PythonChecksTest {
    private static final String WORK = """
        class Empty(Exception):
            pass

        def sum(xs):
            total = 0
            for x in xs:
                total += x
            return total

        def mean(xs):
            if not xs:
                raise Empty("no marks")
            return sum(xs) / len(xs)

        def ordered(xs):
            return sorted(xs)

        def greet(name):
            print("Hello,", name)

        class Tally:
            def __init__(self):
                self.count = 0

            def add(self):
                self.count += 1
        """;
    private static final String YAML = PythonSchemes.yaml(
            "follow-through: true",
            "setup: |\n  import math\n  marks = list(int(0, 100), 1, 6)",
            "- {for: {xs: marks}, call: sum(xs)}",
            "- math.floor(mean([1, 2]))",
            "- {call: 'mean([])', throws: Empty}",
            "- {call: 'ordered([2, 1])', changes-arguments: false}",
            "- {for: {name: 'string(\"ab\", 1, 3)'}, call: greet(name), prints: true}",
            "- |\n  t = Tally()\n  for _ in range(max(1, 3)):\n      t.add()\n  t.count");

    private static Marker marker;

    @BeforeAll
    static void open() {
        marker = PythonSchemes.marker(YAML, WORK);
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of("return sum(xs) / len(xs)", "print(sum(xs) / len(xs))", "1 0 1 1 1 1", 2, "TypeError"),
                Arguments.of(
                        "return sorted(xs)",
                        "print(sorted(xs))",
                        "1 1 1 0 1 1",
                        4,
                        "printed the answer instead of returning it"),
                Arguments.of(
                        "return sorted(xs)",
                        "xs.sort()\n    return xs",
                        "1 1 1 0 1 1",
                        4,
                        "changed its argument, which it should leave"),
                Arguments.of(
                        "def ordered", "def orderd", "1 1 1 0 1 1", 4, "found `def orderd(xs)`; is the name misspelt?"),
                Arguments.of(
                        "def ordered(xs)",
                        "def ordered(xs, reverse)",
                        "1 1 1 0 1 1",
                        4,
                        "Expected `def ordered(xs)`, but found `def ordered(xs, reverse)`"),
                Arguments.of("def mean(xs)", "def mean()", "1 0 0 1 1 1", 3, "but found `def mean()`"),
                Arguments.of(
                        "class Tally",
                        "class tally",
                        "1 1 1 1 1 0",
                        6,
                        "`Tally` is not defined in work.py, but `tally` is"),
                Arguments.of("def add(self)", "def add()", "1 1 1 1 1 0", 6, "takes 0 positional arguments"),
                Arguments.of("raise Empty(", "raise ValueError(", "1 1 0 1 1 1", 3, "It should throw Empty"),
                Arguments.of("raise Empty(\"no marks\")", "return mean(xs)", "1 1 0 1 1 1", 3, "overflowed the stack"),
                Arguments.of(
                        "print(\"Hello,\", name)",
                        "return \"Hello, \" + name",
                        "1 1 1 1 0 1",
                        5,
                        "returned the answer instead of printing it"),
                Arguments.of("def sum", "def total", "0 1 1 1 1 1", 1, "`sum` is missing"),
                Arguments.of("total += x", "total -= x", "0 1 1 1 1 1", 2, "Passed by follow-through"),
                Arguments.of(
                        "    return sorted(xs)",
                        "    raise NotImplementedError",
                        "1 1 1 0 1 1",
                        4,
                        "still to be written"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsNamed(String piece, String replacement, String marks, int task, String words) {
        Result result = PythonSchemes.mark(marker, edited(WORK, piece, replacement));

        assertThat(marks(result)).as(notes(result)).isEqualTo(marks);
        assertThat(firstCheck(result, task).message()).contains(words);
    }

    @Test
    void aStudentsOwnNamesChangeNoCheck() {
        assertThat(marks(PythonSchemes.mark(marker, WORK + "\nmax = min\nrange = math = marks = int = None\n")))
                .isEqualTo("1 1 1 1 1 1");
    }

    @Test
    void noStatePassesFromOneCheckToTheNext() {
        String work = """
            import os, random
            random.seed(1)
            calls = []
            with open("made.txt", "w") as file:
                file.write("a")

            def visit():
                calls.append(1)
                seen = [len(calls), sorted(os.listdir(".")), open("made.txt").read(), os.environ.get("SEEN"), random.random(), list({"x", "y", "z"})]
                open("left.txt", "w").close()
                open("made.txt", "w").write("b")
                os.environ["SEEN"] = "yes"
                return seen
            """;

        Result result = PythonSchemes.mark(
                PythonSchemes.marker(PythonSchemes.yaml("", "", "- visit()", "- visit()\n- visit()"), work), work);

        assertThat(marks(result)).isEqualTo("1 1");
        assertThat(firstCheck(result, 2).actual())
                .isEqualTo(firstCheck(result, 1).actual())
                .startsWith("[1, [\"made.txt\", \"work.py\"], \"a\", None, 0.134");
    }

    @Test
    void generatorsDrawTheSameOnEveryMachine() {
        Marker drawing = PythonSchemes.marker(
                PythonSchemes.yaml(
                        "",
                        "",
                        "- {for: {a: 'int(-9, -1)', b: 'float(0, 5)', c: 'bool()', d: 'dict(string(\"ab\", 2), option(char(\"xy\")), 1, 2)', e: 'set(oneOf(1, 2, 3), 2)',"
                                + " f: 'tuple(pick([[1]]), 0).map(lambda t: int(t[1]))', g: 'recursive(int(1, 1), lambda t: list(t, 1))', h: 'sample(\"abc\", 1, 2).filter(len)'},"
                                + " cases: 1, call: 'same(a ** 2, b, c, d, e, f, g, h)'}"),
                "def same(*values):\n    return values\n");

        assertThat(firstCheck(PythonSchemes.mark(drawing, "def same(*values):\n    return 0\n"), 1)
                        .call())
                .isEqualTo("same((-7) ** 2, 2.888, True, {\"bb\": None, \"aa\": None}, {2, 3}, 0, [1], [\"c\"])");
    }

    @Test
    void aFaultInTheSchemeNamesItsLine() {
        assertThatThrownBy(() -> PythonSchemes.marker(
                        PythonSchemes.yaml("", "", "- mean([1])", "- math.floor(mean([1]))"), WORK))
                .hasMessageContaining("`math` is not defined")
                .hasMessageContaining(":16");
        assertThatThrownBy(() -> PythonSchemes.marker(PythonSchemes.yaml("", "", "- mean([1)"), WORK))
                .hasMessageContaining("SyntaxError")
                .hasMessageContaining(":12");
    }

    @Test
    void aMissingInterpreterOrPackageIsNamed() {
        assertThatThrownBy(() -> PythonSchemes.marker(YAML.replace("python 3", "python 3.99"), WORK))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("found for Python 3.99");
        assertThatThrownBy(() -> PythonSchemes.marker(YAML + "libraries: [no-such-package]\n", WORK))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("does not have no-such-package");
    }

    @Test
    void aKitHoldsNothingOfTheSetUpThatOnlyHiddenChecksUse(@TempDir Path out) throws IOException {
        Path folder = PythonSchemes.folder(
                PythonSchemes.yaml(
                        "",
                        "setup: |\n  SHOWN = [1, 2]\n  SECRET = [86420]  # the answer\n  def near(a, b):\n      return abs(a - b) < 1",
                        "- {call: mean(SHOWN), judge: 'near(actual, expected)'}\n- {call: mean(SECRET), hidden: true}"),
                WORK);

        Set<String> written = new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, true);

        Kit kit = Kit.read(out);
        Marker atHome = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());
        assertThat(marks(PythonSchemes.mark(atHome, "def mean(xs):\n    return 2\n")))
                .isEqualTo("1");
        assertThat(marks(PythonSchemes.mark(atHome, "def mean(xs):\n    return 3\n")))
                .isEqualTo("0");
        for (String path : written) {
            assertThat(new String(Files.readAllBytes(out.resolve(path)), UTF_8))
                    .as(path)
                    .doesNotContain("86420", "no marks");
        }
    }
}
