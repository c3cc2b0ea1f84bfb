package marker.languages.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.Marker;
import marker.engine.language.Languages;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import marker.languages.testing.RandomDamage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is left out of a Python file, and that the rest is marked. */
class PythonWithholdingTest {
    private static final List<String> DEFINITIONS = List.of(
            "import math",
            "RATES = {\n    \"low\": 1,\n    \"high\": 2,\n}",
            "def area(r: float) -> float:\n    \"\"\"Of a circle.\n\n    It is (nearly) exact.\n    \"\"\"\n    return math.pi * r * r",
            "def rate(name):\n    if name in RATES:  # it's known\n        return RATES[name]\n    else:\n        return 0",
            "def label(n):\n    text = f\"é{n}\"\n    for _ in range(2):\n        text += \"!\"\n    return text",
            "class Stack:\n    def __init__(self):\n        self.items = []",
            "    def push(self, item):\n        self.items.append(item)\n        return len(self.items)",
            "    @property\n    def size(self):\n        return len(self.items)");
    private static final List<Set<Integer>> DEPENDENT =
            List.of(Set.of(1), Set.of(2), Set.of(1), Set.of(2), Set.of(3), Set.of(4, 5), Set.of(4), Set.of(5));
    private static final List<String> JUNK = List.of(
            "(",
            ")",
            "{",
            "]",
            "\"",
            "\"\"\"",
            "'",
            " = ",
            ",",
            ".",
            ":",
            " def ",
            " if ",
            " else ",
            "@",
            "\\",
            "\t",
            "\n",
            "\n ",
            " nowhere ",
            ";",
            "“",
            "\n<<<<<<< HEAD\n");
    private static final String SOUND = String.join("\n\n", DEFINITIONS) + "\n";

    private static Marker marker;

    @BeforeAll
    static void open() {
        marker = PythonSchemes.marker(
                PythonSchemes.yaml(
                        "", "", "- area(2)", "- rate('high')", "- label(1)", "- Stack().push(1)", "- Stack().size"),
                SOUND);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        "if name in RATES:",
                        "if name in RATES",
                        "1 0 1 1 1",
                        "line 16: `rate` was left out because it has a syntax error"),
                fault(
                        "    return text",
                        "   return text",
                        "1 1 0 1 1",
                        "`label` was left out because it has an indentation error"),
                fault("    return text", "return text", "1 1 0 1 1", "`label` was left out"),
                fault("def label", " def label", "1 1 0 1 1", "`label` was left out"),
                fault("        text += ", "\ttext += ", "1 1 0 1 1", "`label` was left out"),
                fault("exact.\n    \"\"\"", "exact.", "0 1 1 1 1", "`area` was left out"),
                fault("append(item)", "append(item", "1 1 1 0 1", "`push` was left out"),
                fault("    def push", "   def push", "1 1 1 0 1", "`push` was left out"),
                fault("def size(self):", "def size(self)", "1 1 1 1 0", "`size` was left out"),
                fault("class Stack:", "class Stack", "1 1 1 0 0", "`Stack` was left out"),
                fault("\"low\": 1,", "\"low\" 1,", "1 0 1 1 1", "`RATES` was left out"),
                fault("\"low\": 1,", "\"low\": 1 / 0,", "1 0 1 1 1", "ZeroDivisionError"),
                fault(
                        "import math",
                        "import maths as math",
                        "0 1 1 1 1",
                        "The import on line 1 of work.py was left out"),
                fault("import math", "import nowhere, math", "1 1 1 1 1", "No module named 'nowhere'"),
                fault("r: float", "r: List[float]", "1 1 1 1 1", "it was marked without its hints"),
                fault("class Stack:", "class Stack:\n    limit = nowhere", "1 1 1 1 1", "`limit` was left out"),
                fault("def push(self, item)", "def push(self, item=nowhere)", "1 1 1 0 1", "`push` was left out"),
                fault("import math", "import math\nprint \"hello\"", "1 1 1 1 1", "The statement on line 2"),
                fault("import math", "import math; name = input()", "1 1 1 1 1", "it asked for input"),
                fault("import math", "import math, os\nos._exit(0)", "1 1 1 1 1", "calling `exit`"),
                fault("import math", "import math, sys\nsys.exit()", "1 1 1 1 1", "calling `exit`"),
                fault(
                        "import math",
                        "import math\nwhile True:\n    try:\n        n = int(input())\n    except:\n        pass",
                        "1 1 1 1 1",
                        "it asked for input"),
                fault(
                        "import math",
                        "import math\nBIG = sum(range(1 << 60))",
                        "1 1 1 1 1",
                        "`BIG` was left out because it did not finish"),
                fault(
                        "RATES = {\n",
                        "n = int(input())\n" + "print(n)\n".repeat(12)
                                + "RATES = {}\nfor k in ['high']:\n    RATES[k] = 2\nOLD = {\n",
                        "1 1 1 1 1",
                        "needs `n`"),
                fault("import math", "import math\nprint('loaded')", "1 1 1 1 1", "printed this while it was loading"));
    }

    private static Arguments fault(String piece, String replacement, String marks, String note) {
        return Arguments.of(piece, replacement, marks, note);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultCostsOnlyWhatDependsOnIt(String piece, String replacement, String marks, String note) {
        Result result = PythonSchemes.mark(marker, edited(SOUND, piece, replacement));

        assertThat(marks(result)).as(notes(result)).isEqualTo(marks);
        assertThat(notes(result)).contains(note);
    }

    @Test
    void catchingEverythingHidesNoDefinitionThatWasLeftOut() {
        Result result = PythonSchemes.mark(marker, SOUND + """

            def broken(:
                pass

            LIMIT = nowhere

            def rate(name):
                try:
                    return broken()
                except BaseException:
                    return 2

            def label(n):
                try:
                    return LIMIT + 1
                except BaseException:
                    return "é1!!"
            """);

        assertThat(marks(result)).isEqualTo("1 0 0 1 1");
        assertThat(firstCheck(result, 2).message()).contains("needs `broken`");
        assertThat(firstCheck(result, 3).message()).contains("needs `LIMIT`");
    }

    @Test
    void aFileInAnotherEncodingMeansTheSame() {
        byte[] saved =
                ("# -*- coding: latin-1 -*-\n" + SOUND).replace("\n", "\r\n").getBytes(ISO_8859_1);

        assertThat(marks(marker.mark(new Submission.Builder(path -> true)
                        .source("work.py", saved)
                        .build())))
                .isEqualTo("1 1 1 1 1");
    }

    static IntStream seeds() {
        return IntStream.range(0, 4 * Integer.getInteger("damage.rounds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void randomDamageCostsNoTaskThatDoesNotDependOnIt(int seed) {
        Random random = new Random(seed * 7919L + 13);
        List<String> definitions = new ArrayList<>(DEFINITIONS);
        int victim = random.nextInt(definitions.size());
        definitions.set(
                victim,
                RandomDamage.of(
                        definitions.get(victim), Languages.parse("python 3").grammar(), JUNK, random));
        String work = String.join("\n\n", definitions) + "\n";

        Result result = PythonSchemes.mark(marker, work);

        assertThat(result.status()).as(work + notes(result)).isEqualTo(Status.MARKED);
        assertThat(IntStream.rangeClosed(1, 5)
                        .filter(task -> !result.tasks().get(task - 1).hasFullMarks()))
                .as(work + notes(result))
                .isSubsetOf(DEPENDENT.get(victim));
    }
}
