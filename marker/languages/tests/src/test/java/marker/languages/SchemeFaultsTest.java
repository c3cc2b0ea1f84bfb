package marker.languages;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import marker.common.BadInputException;
import marker.engine.testing.Schemes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeFaultsTest {
    private static final String REFERENCE = """
            object Work {
              def half(n: Int): Int = 100 / n
              def now(): Long = System.nanoTime
              def adder(n: Int): Int => Int = _ + n
            }
            """;

    /** The first check is on line 10. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            - halve(1)                                            | assignment.yaml:10: this does not compile against the reference: not found: value halve
            - half(1\\n- half(2)                                  | assignment.yaml:10: this is not valid Scala
            - half(0)                                             | assignment.yaml:10: with the reference, this code threw ArithmeticException (/ by zero) (work.scala, line 2)
            - for: {n: 'int(0, 3)'}\\n  call: half(n)             | assignment.yaml:11: with the reference, half(0) threw ArithmeticException
            - now()                                               | assignment.yaml:10: the reference is not deterministic
            - call: half(n)\\n  for:\\n    n: int(1, 3).filter(_ > 5) | assignment.yaml:12: these generators give no inputs
            - call: half(n)\\n  for:\\n    n: itn(1, 3)           | assignment.yaml:12: this does not compile against the reference
            - adder(1)                                            | assignment.yaml:10: the value holds <function>, which is not data
            - call: half(2)\\n  expect: 51                        | assignment.yaml:11: `expect` says 51, but the reference gives 50
            - call: half(2)\\n  judge: actual > expected          | assignment.yaml:11: this judge rejects the reference's own answer
            """)
    void aFaultStopsBeforeAnyMarkingAndNamesItsLine(String checks, String message) {
        String yaml = Schemes.yaml(Schemes.SCALA_2, "", checks.replace("\\n", "\n"));
        assertThatThrownBy(() -> Schemes.marker(yaml, REFERENCE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100 / m | work.scala:2: the reference solution does not compile",
                "(100 / n | work.scala:2: the reference solution has a `(` that is never closed"
            })
    void aBrokenReferenceIsNeverWithheldFrom(String body, String message) {
        assertThatThrownBy(() -> Schemes.marker(
                        Schemes.yaml(Schemes.SCALA_2, "", "- adder(1)(2)"), REFERENCE.replace("100 / n", body)))
                .hasMessageContaining(message);
    }
}
