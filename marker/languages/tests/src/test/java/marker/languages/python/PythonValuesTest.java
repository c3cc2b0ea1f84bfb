package marker.languages.python;

import static java.util.stream.Collectors.joining;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import marker.engine.Marker;
import marker.engine.result.Note;
import marker.engine.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Values are compared as Python compares them, outside the student's process. */
class PythonValuesTest {
    private static final String TYPES = """
        from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
        from dataclasses import dataclass
        from datetime import date
        from decimal import Decimal
        from enum import Enum, IntEnum
        from fractions import Fraction

        Pair = namedtuple("Pair", "x y")

        @dataclass
        class Point:
            x: int
            y: int

        class Colour(Enum):
            RED = 1
            BLUE = 2

        class Level(IntEnum):
            LOW = 1

        class Agreeable(list):
            def __eq__(self, other):
                return True
        """;

    /** The reference's value, the student's, and how a report shows the student's if it is wrong. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("7", "7.0", ""),
            List.of("1", "True", ""),
            List.of("True", "1", ""),
            List.of("0.3", "0.1 + 0.2", ""),
            List.of("{1: 2}", "Counter([1, 1])", ""),
            List.of("{1: 2, 3: 4}", "OrderedDict([(3, 4), (True, 2)])", ""),
            List.of("{'a': []}", "defaultdict(list, a=[])", ""),
            List.of("(1, 2)", "Pair(1, 2)", ""),
            List.of("Pair(1, 2)", "(1, 2)", ""),
            List.of("Point(1, 2)", "Point(1.0, 2)", ""),
            List.of("Colour.RED", "Colour(1)", ""),
            List.of("1", "Level.LOW", ""),
            List.of("{1, 2}", "frozenset([2, 1])", ""),
            List.of("b'a\\xff'", "bytearray(b'a\\xff')", ""),
            List.of("(n * n for n in range(3))", "[0, 1, 4]", ""),
            List.of("2 ** 200", "4 ** 100", ""),
            List.of("-128", "-128.0", ""),
            List.of("0.5", "Fraction(1, 2)", ""),
            List.of("1.5", "Decimal('1.50')", ""),
            List.of("2", "2 + 0j", ""),
            List.of("'😀\\ud800'", "'😀' + chr(0xd800)", ""),
            List.of("date(2020, 1, 2)", "date(2020, 1, 2)", ""),
            List.of("[1, 2]", "(1, 2)", "(1, 2)"),
            List.of("(1,)", "[1]", "[1]"),
            List.of("1", "(1,)", "(1,)"),
            List.of("1", "'1'", "\"1\""),
            List.of("0", "None", "None"),
            List.of("True", "False", "False"),
            List.of("'a'", "b'a\\xff'", "b\"a\\xff\""),
            List.of("[1]", "Agreeable([2])", "[2]"),
            List.of("Point(1, 2)", "Point(2, 1)", "Point(2, 1)"),
            List.of("Point(1, 2)", "(1, 2)", "(1, 2)"),
            List.of("Colour.RED", "Colour.BLUE", "Colour.BLUE"),
            List.of("Colour.RED", "1", "1"),
            List.of("{1}", "set()", "set()"),
            List.of("{1}", "{frozenset([1])}", "{frozenset({1})}"),
            List.of("{}", "{'a': 1e22, 'b': float('inf')}", "{\"a\": 1e22, \"b\": float(\"inf\")}"),
            List.of("1", "12345678.5", "12345678.5"),
            List.of("1", "object()", "<object object>"),
            List.of("Fraction(1, 3)", "Fraction(2, 3)", "Fraction(2, 3)"));

    @Test
    void eachKindIsComparedAndShownAsInPython() {
        String[] tasks = IntStream.range(0, PAIRS.size())
                .mapToObj(i -> "- value(" + i + ")")
                .toArray(String[]::new);
        Result result =
                PythonSchemes.mark(PythonSchemes.marker(PythonSchemes.yaml("", "", tasks), giving(0)), giving(1));

        assertThat(IntStream.range(0, PAIRS.size())
                        .mapToObj(i -> firstCheck(result, i + 1))
                        .map(check -> check.passed() ? "" : check.actual()))
                .containsExactlyElementsOf(
                        PAIRS.stream().map(pair -> pair.get(2)).toList());
    }

    private static String giving(int side) {
        return TYPES
                + PAIRS.stream()
                        .map(pair -> pair.get(side))
                        .collect(joining(",\n", "\ndef value(n):\n    return [", "][n]\n"));
    }

    @Test
    void inputsAndJudgesGetTheCoursesOwnTypes() {
        String work = TYPES + """

            def make():
                return [Point(1, 2), Pair(3, 4), Colour.BLUE, Level.LOW, Counter("aa"), deque([1]), {frozenset([1]): b"x"}, Decimal("1.5"), Fraction(1, 4), date(2020, 1, 2), True]

            def kinds(values):
                return [repr(value) for value in values]

            def nearest():
                return Pair(Point(0, 1), 1)
            """;
        Marker marker = PythonSchemes.marker(
                PythonSchemes.yaml(
                        "",
                        "inputs: {made: make()}",
                        "- kinds(made)",
                        "- {call: nearest(), judge: 'actual.x.x + actual.x.y == expected.y'}"),
                work);

        assertThat(marks(PythonSchemes.mark(
                        marker,
                        edited(edited(work, "Pair(Point(0, 1), 1)", "(Point(1, 0), 1)"), "def make", "def other"))))
                .isEqualTo("1 1");
        assertThat(firstCheck(PythonSchemes.mark(marker, work), 1).expected())
                .contains(
                        "Point(x=1, y=2)",
                        "Pair(x=3, y=4)",
                        "Colour.BLUE",
                        "Level.LOW",
                        "Counter(",
                        "deque(",
                        "frozenset(",
                        "Decimal('1.5')",
                        "Fraction(1, 4)",
                        "date(",
                        "True");
        Result wrongType = PythonSchemes.mark(marker, edited(work, "Pair(Point(0, 1), 1)", "5"));
        assertThat(marks(wrongType)).isEqualTo("1 0");
        assertThat(wrongType.notes()).noneMatch(Note::needsStaff);
    }

    @Test
    @Tag("slow")
    void numpyArraysAreData() {
        PythonSchemes.requirePython("numpy");
        String work = "import numpy as np\n\ndef scaled(a):\n    return a * 2\n\ndef mean(a):\n    return a.mean()\n";
        Marker marker = PythonSchemes.marker(
                PythonSchemes.yaml(
                                "libraries: [numpy]",
                                "setup: import numpy\ninputs: {grid: 'numpy.array([[1, 2], [3, 4]])'}",
                                "- scaled(grid)",
                                "- mean(grid)")
                        .replace("2s", "20s")
                        .replace("128m", "512m"),
                work);

        Result result =
                PythonSchemes.mark(marker, edited(edited(work, "a * 2", "a * a"), "a.mean()", "a.sum() / a.size"));

        assertThat(marks(result)).isEqualTo("0 1");
        assertThat(firstCheck(result, 1).actual()).isEqualTo("[[1, 4], [9, 16]]");
    }
}
