package marker.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.engine.assignment.Comparison;
import marker.engine.result.Difference;
import marker.engine.result.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these outputs, `/` is a line break and `_` is a read. */
class PromptsTest {
    private static Output output(String dialogue) {
        List<String> parts = List.of(dialogue.replace('/', '\n').split("_", -1));
        List<Turn> reads = parts.subList(0, parts.size() - 1).stream()
                .map(printed -> new Turn(printed, "1\n"))
                .toList();
        return new Output(true, reads, parts.get(parts.size() - 1), 0, List.of(), Map.of());
    }

    private static boolean agree(String expected, String actual, String options) {
        Comparison.Items items = options.contains("numbers")
                ? Comparison.Items.NUMBERS
                : options.contains("words") ? Comparison.Items.WORDS : Comparison.Items.LINES;
        Comparison comparison = new Comparison(
                options.contains("unordered") ? Set.of(1) : Set.of(), 1e-9, false, options.contains("prompts"), items);
        return output(expected).differenceTo(output(actual), comparison).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: _B: _5/             | One/_Two/_5/        | true
            A: _B: _5/             | __5/                | true
            A: _B: _5/             | /A?/_/B?//_/5       | true
            A: _B: _5/             | A: _B: _6/          | false
            A: _B: _5/             | Hello/A: _B: _5/    | false
            A: _B: _5/             | A: _B: _5/Again?/   | false
            A: _B: _5/             | A: B: 5/            | true
            N: _4/N: _6/N: _       | _4/_6/_             | true
            N: _4/N: _6/N: _       | ___4/6/             | true
            N: _4/N: _6/N: _       | _4/_9/_             | false
            N: _4/N: _6/N: _       | N: _N: _N: _        | false
            _4/_6/_                | > _4/> _6/> _       | true
            _4/_6/_                | _4/_9/_             | false
            _yes/_no/_             | _yes/_yes/_         | false
            Numbers:/_yes/_no/_    | Numbers:/_no/_no/_  | false
            Doubler/_4/_6/_        | Doubler/_4/_9/_     | false
            Erste/_Zweite/_5/      | A: _B: _5/          | true
            A?/_Enter b/_5/        | A: _B: _5/          | true
            Welcome/_5/            | Welcome/N: _5/      | true
            1 Add/0 Quit/> _Bye/   | 1 Add/0 Quit/_Bye/  | true
            1 Add/0 Quit/> _Bye/   | 0 Quit/> _Bye/      | false
            _x/                    | x/_x/               | true
            """)
    void onlyTheLastLineBeforeAReadCanBeAPrompt(String expected, String actual, boolean same) {
        assertThat(agree(expected, actual, "prompts")).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numbers            | Sum: 5, mean 2.50 | 5/2.5.           | true
            numbers            | 5 0.5             | no.5 is .5       | true
            numbers            | 1 to 5            | 1-5              | true
            numbers            | 5                 | -5               | false
            numbers            | 5                 | 5 5              | false
            numbers            | 0.3               | 0.30000000000004 | true
            numbers            | 10000000000       | 10000000001      | false
            numbers unordered  | 10 9.0            | 9 10             | true
            numbers prompts    | A: _5/            | Number 1: _Is 5/ | true
            numbers prompts    | A: _5/            | Number 1: _Is 1/ | false
            words              | Hello, Zoë!       | hello/ ZOË       | true
            words              | Sum: 5            | sum=5.           | true
            words              | Sum: 5            | Sum: -5          | false
            words              | is prime          | is not prime     | false
            prompts unordered  | N: _a/b/N: _      | _b/a/_           | true
            prompts unordered  | N: _a/b/N: _      | _b/b/_           | false
            """)
    void wordsOrNumbersAloneCanBeCompared(String options, String expected, String actual, boolean same) {
        assertThat(agree(expected, actual, options)).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N: _4/N: _6/N: _    | Which?/_4/Which?/_9/Which?/_     | differs      | "6"       | "9"
            N: _4/N: _Bye/      | Which? _4/Which? Odd/Which? _Bye/ | differs      | "Bye"     | "Which? Odd"
            N: _Lent it/N: _End | _Not possible/_End               | differs      | "Lent it" | "Not possible"
            N: _4/N: _6/        | Which? _4/Which? _               | is missing   | "6"       |
            N: _4/              | Which? _4/Thanks/                | extra line   |           | "Thanks"
            """)
    void theDifferenceIsBetweenWholeLinesOfAnswers(
            String expected, String actual, String words, String wanted, String found) {
        for (Comparison.Items items : List.of(Comparison.Items.LINES, Comparison.Items.WORDS)) {
            Difference difference = output(expected)
                    .differenceTo(output(actual), new Comparison(Set.of(), 1e-9, false, true, items))
                    .orElseThrow();

            assertThat(difference).isEqualTo(new Difference(difference.description(), wanted, found));
            assertThat(difference.description()).contains(words, "prompts does not matter");
        }
    }

    @Test
    void aLongDialogueIsCutShort() {
        assertThat(output("N: _" + "x".repeat(9_000) + "_end").dialogue())
                .containsExactly(new Turn("N: ", "1\n"), new Turn("x".repeat(7_995) + "…", ""));
    }
}
