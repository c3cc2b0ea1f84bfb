package marker.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramInputsTest {
    private static List<Command> commands(String generator, String keys) {
        String scheme = """
                language: toy 1
                parts:
                  - file: work.toy
                    tasks:
                      - title: t
                        marks: 1
                        checks:
                          - run: ./a
                            cases: 30
                            for:
                              n: int(2, 2)
                              x: |-
                                %s
                            %s
                """.formatted(generator, keys);
        Check check = Schemes.read(Schemes.folder("assignment.yaml", scheme, "work.toy", ""), Mode.FINAL)
                .parts()
                .get(0)
                .checks()
                .get(0);
        return IntStream.range(0, check.cases())
                .boxed()
                .flatMap(index -> ProgramInputs.draw(check, 1, index).stream())
                .map(values -> ProgramInputs.filledIn(check, values))
                .toList();
    }

    private static List<String> inputs(String generator) {
        return commands(generator, "stdin: \"${x}\\n\"").stream()
                .map(command -> command.stdin().replace('\n', '/'))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            int(-3, n + 1)                       ; (-[1-3]|[0-3])/
            long(10_000_000_000, 10000000009)    ; 1000000000\\d/
            double(0, 9.5)                       ; \\d\\.\\d\\d/
            double(0, 0.001)                     ; 0\\.00[01]/
            bool                                 ; (true|false)/
            char('a"')                           ; [a"]/
            string("é$", 1, 3)                   ; [é$]{1,3}/
            list(int(0, 9), 2 * (n - 1) + 1)     ; \\d \\d \\d/
            set(int(0, 1), n)                    ; (0 1|1 0)/
            lines(tuple("add", int(1, 9)), 0, n) ; (add \\d/){0,2}
            lines(list(int(0, 9), n), n)         ; (\\d \\d/){2}
            oneOf("a\\nb", int(1, 2), -7)        ; (a/b|1|2|-7)/
            pick(list(int(4, 5), 3))             ; [45]/
            """)
    void eachGeneratorGivesVariedTextOfItsKind(String generator, String pattern) {
        List<String> inputs = inputs(generator);

        assertThat(inputs).hasSize(30).allMatch(input -> input.matches(pattern));
        assertThat(inputs.stream().distinct()).hasSizeGreaterThan(1);
    }

    @Test
    void aListIsSeveralArgumentsAndAnEmptyRangeGivesNoCase() {
        assertThat(commands("list(\"a b\", n)", "arguments: ['${x}', '-n=${n}']")
                        .get(0)
                        .arguments())
                .containsExactly("a b", "a b", "-n=2");
        assertThat(inputs("int(3, n)")).isEmpty();
    }

    /** A kit holds the answers to these draws, and draws them again. */
    @Test
    void aSeedAlwaysGivesTheSameInputs() {
        String all = "tuple(int(-99, 99), double(0, 9), bool, string(\"abc\"), pick(set(int(0, 9), 1, 5)))";

        assertThat(inputs(all).subList(20, 22)).containsExactly("19 6.11 true bba 5/", "-44 5.00 true c 6/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            int(1)                   ; stdin: ${x} ; write it like `int(0, 9)`
            int(1, 2                 ; stdin: ${x} ; this ends too early
            int(1, 2).map(f)         ; stdin: ${x} ; `.` is not expected here
            oneOf(add)               ; stdin: ${x} ; `add` is neither a generator nor a name
            int(0, 2.5)              ; stdin: ${x} ; for decimals use `double`
            list(list(1, 9999), 999) ; stdin: ${x} ; at most 1,000,000 items
            bool                     ; stdin: x    ; nothing uses the generated values
            bool                     ; stdin: ${y} ; `${y}` is not a name under `for`
            """)
    void aMistakeIsNamed(String generator, String keys, String message) {
        assertThatThrownBy(() -> commands(generator, keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
