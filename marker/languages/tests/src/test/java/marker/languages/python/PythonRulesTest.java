package marker.languages.python;

import static java.util.stream.Collectors.joining;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.Marker;
import marker.engine.result.Note;
import marker.engine.result.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules look at what a name stands for, and not at how it is spelt. */
class PythonRulesTest {
    private static Marker marker;

    @BeforeAll
    static void open() {
        marker = PythonSchemes.marker(
                PythonSchemes.yaml(
                        "rules: [no-loops, no-comprehensions, no-recursion, no-globals, no-eval]\nbanned: [statistics, sorted, list.sort, math.floor]",
                        "",
                        "- one()",
                        "- two()"),
                "def one():\n    return 1\n\ndef two():\n    return 2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        import statistics as st | return st.fmean([1]) | statistics
        from statistics import mean as m | return m([1]) | statistics
        from statistics import * | return mean([1]) | statistics
        pass | import statistics as s; return s.mean([1]) | statistics
        pass | return __import__("statistics").mean([1]) | statistics
        from math import floor, ceil | return floor(1.5) | math.floor
        order = sorted | return order([1])[0] | sorted
        import builtins | return builtins.sorted([1])[0] | sorted
        pass | xs = [1]; xs.sort(); return xs[0] | list.sort
        pass | for x in [1]: return x | no-loops
        pass | while True: return 1 | no-loops
        pass | return [x for x in [1]][0] | no-comprehensions
        def back(n): return one(n) | return back(1) if n == 0 else 1 | no-recursion
        seen = [] | seen.append(1); return 1 | no-globals
        count = 0 | global count; count = 1; return count | no-globals
        pass | return eval("1") | no-eval
        import math | return math.ceil(0.5) |
        def sorted(xs): return xs | return sorted([1])[0] |
        pass | sorted = 1; return sorted  # statistics, for, while |
        TABLE = [1] | seen = []; seen.append(TABLE[0]); return seen[0] |
        """)
    void aBrokenRuleCostsTheFunctionThatBreaksIt(String top, String body, String rule) {
        Result result =
                PythonSchemes.mark(marker, top + "\n\ndef one(n=0):\n    " + body + "\n\ndef two():\n    return 2\n");

        assertThat(marks(result)).as(notes(result)).isEqualTo(rule == null ? "1 1" : "0 1");
        assertThat(result.notes().stream()
                        .filter(note -> note.kind() == Note.Kind.RULE)
                        .map(Note::message)
                        .collect(joining()))
                .matches(rule == null ? "" : ".*" + rule + ".*");
    }
}
