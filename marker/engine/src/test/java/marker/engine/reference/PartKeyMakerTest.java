package marker.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import marker.common.BadInputException;
import marker.engine.key.PartKey;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault of the scheme or the reference stops the run, and names its line. */
class PartKeyMakerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'thrice(1)'                        | twice(n) = 2 * n | assignment.yaml:7 | thrice is not defined
        {call: 'twice(1)', expect: 3}      | twice(n) = 2 * n | assignment.yaml:7 | but the reference gives 2 for twice(1)
        'twice(0)'                         | twice(n) = 2 / n | assignment.yaml:7 | threw DivisionByZero (work.toy, line 1)
        'twice(1)'                         | twice(n) = 2 *   | work.toy:1        | has a syntax error
        'twice(1)'                         | twice(n) = m     | work.toy:1        | does not compile with Toy 1
        {for: {N: 'int(1, 2)'}, call: 'N'} | twice(n) = 2 * n | assignment.yaml:7 | `N` cannot be a name
        """)
    void aFaultIsNamedWithItsPlace(String check, String reference, String place, String words) {
        Path folder = ToySchemes.folder("", "- {title: twice, marks: 1, checks: [" + check + "]}", reference);

        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(place)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        - {title: twice, marks: 1, tests: TwiceTest}                    | Toy cannot have `tests`
        - {title: twice, marks: 1, tail-recursive: twice, checks: [1]}  | Toy has no tail recursion
        - {title: twice, marks: 1, checks: [1]}; setup: ten = 10        | can share no code
        """)
    void whatTheLanguageCannotDoIsRefused(String lines, String words) {
        String yaml = "language: toy 1\nparts:\n- file: work.toy\n  tasks:\n  " + lines.replace("; ", "\n  ");

        assertThatThrownBy(() -> Schemes.read(Schemes.folder("assignment.yaml", yaml), Mode.FINAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void theKeyKnowsWhichTaskFirstCallsEachFunction() {
        PartKey key = ToySchemes.marker("", ToySchemes.TASKS).key().parts().get(0);

        assertThat(key.functions())
                .extracting(PartKey.Signature::declaration, PartKey.Signature::task)
                .containsExactly(tuple("twice(n)", 0), tuple("quadruple(n)", 1), tuple("next(n)", 2));
        assertThat(key.checks().get(1).cases())
                .extracting(PartKey.CaseKey::call)
                .doesNotHaveDuplicates()
                .isSorted()
                .hasSizeBetween(2, 9);
    }
}
