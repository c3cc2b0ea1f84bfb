package marker.engine.prepare;

import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.ToySchemes.mark;
import static marker.engine.testing.ToySchemes.with;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop that leaves definitions out until the rest compiles, loads and keeps the rules. */
class PreparerTest {
    @Test
    void aDefinitionThatDoesNotCompileCostsTheTasksThatReachIt() {
        Result result = mark("", with("2 * n", "2 * m"));

        assertThat(marks(result)).isEqualTo("0 0 1");
        assertThat(notes(result))
                .isEqualTo("line 1: `twice` was left out because it does not compile. m is not defined");
        assertThat(firstCheck(result, 2).outcome()).isEqualTo(Outcome.WITHHELD);
        assertThat(firstCheck(result, 2).message()).contains("needs `twice`");
    }

    @Test
    void aBrokenHeaderGivesWayToTheReferences() {
        Result result = mark("", with("twice(n) =", "twice(n n( ="));

        assertThat(marks(result)).isEqualTo("0 0 1");
        assertThat(firstCheck(result, 1).outcome()).isEqualTo(Outcome.WITHHELD);
        assertThat(notes(result)).contains("has a syntax error").doesNotContain("`quadruple`");
    }

    @Test
    void aMisspeltFunctionIsNamedAndSoAreItsCallers() {
        Result result = mark("", with("twice(n) =", "twise(n) ="));

        assertThat(marks(result)).isEqualTo("0 0 1");
        assertThat(firstCheck(result, 1).message())
                .isEqualTo("`twice` is missing. Expected `twice(n)`, but found `twise(n)`; is the name misspelt?");
        assertThat(notes(result)).contains("`quadruple` was left out because it needs `twice`, which is missing.");
    }

    @Test
    void otherParametersAreShownBesideTheExpectedOnes() {
        Result result = mark("", with("next(n)", "next(n, step)"));

        assertThat(marks(result)).isEqualTo("1 1 0");
        assertThat(firstCheck(result, 3).outcome()).isEqualTo(Outcome.NOT_CALLABLE);
        assertThat(firstCheck(result, 3).message()).isEqualTo("Expected `next(n)`, but found `next(n, step)`.");
    }

    @Test
    void inStrictMarkingOneErrorCostsEverything() {
        assertThat(marks(mark("strict: true", with("n + 1", "n + m")))).isEqualTo("0 0 0");
        assertThat(marks(mark("strict: true", with("n + 1", "n +")))).isEqualTo("0 0 0");
    }

    @Test
    void theDefinitionThatCrashesTheCompilerIsFoundAndFlagged() {
        Result result = mark("", with("n + 1", "breakTheCompiler()"));

        assertThat(marks(result)).isEqualTo("1 1 0");
        assertThat(result.notes())
                .filteredOn(Note::needsStaff)
                .singleElement()
                .extracting(Note::message)
                .asString()
                .startsWith("`next`")
                .contains("crash");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 / 0", "quit()", "broken = 1 / 0"})
    void whatStopsTheFileFromLoadingIsLeftOut(String line) {
        Result result = mark("", "say(7)\n" + line + "\n" + ToySchemes.SOLUTION);

        assertThat(marks(result)).isEqualTo("1 1 1");
        assertThat(result.notes())
                .filteredOn(note -> note.kind() == Note.Kind.WITHHELD)
                .extracting(Note::line)
                .containsExactly(2);
        assertThat(result.notes()).extracting(Note::detail).contains("7\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rules: [no-saying]                              | 1 1 0 | against the rule no-saying
        rules: [no-saying]; rule-penalty: warn          | 1 1 1 | against the rule no-saying
        rules: [no-saying]; rule-penalty: zero-part     | 0 0 0 | against the rule no-saying
        banned: [say]                                   | 1 1 0 | which this assignment bans
        """)
    void aBrokenRuleIsToldOnceAndCostsWhatTheSchemeSays(String top, String marks, String words) {
        Result result = mark(top.replace("; ", "\n"), with("n + 1", "say(say(n + 1))"));

        assertThat(marks(result)).isEqualTo(marks);
        assertThat(result.notes())
                .filteredOn(note -> note.kind() == Note.Kind.RULE)
                .singleElement()
                .extracting(Note::message)
                .asString()
                .contains(words);
    }
}
