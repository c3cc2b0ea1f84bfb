package marker.engine.marking;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** `throws` and `prints`, as far as they are the engine's work. */
class BehaviourTest {
    private static final String SOLUTION = """
        share(n) = 12 / n
        half(n) = share(n) / 2
        show(n) = say(n + 1)
        next(n) = n + 1
        """;
    private static final String TASKS = """
        - {title: class, marks: 1, checks: [{call: 'share(0)', throws: DivisionByZero}]}
        - {title: parent, marks: 1, checks: [{call: 'share(0)', throws: toy.Error}]}
        - title: any
          marks: 1
          checks: [{for: {n: 'int(0, 3)'}, call: 'half(n)', throws: true, cases: 30, accept: '0 - 6 / n'}]
        - {title: show, marks: 1, checks: [{call: 'show(1)', prints: 2}]}
        - {title: next, marks: 1, checks: ['next(41)']}
        """;
    private static final Path FOLDER = ToySchemes.folder("follow-through: true", TASKS, SOLUTION);
    private static final AssignmentMarker MARKER = Schemes.open(FOLDER, Mode.FINAL);

    private static Result mark(String piece, String replacement) {
        return MARKER.mark(submission("work.toy", edited(SOLUTION, piece, replacement)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        12 / n       | 24 / (n + n)       | 1 1 1 1 1 | 1 | PASSED          |
        12 / n       | 12                 | 0 0 1 1 1 | 1 | WRONG_ANSWER    |
        12 / n       | say(0)             | 0 0 1 1 1 | 1 | WRONG_ANSWER    | Printing a message is not the same as throwing
        12 / n       | refuse()           | 0 1 1 1 1 | 1 | EXCEPTION       | threw Refusal, at line 1 of work.toy, in `share`. It should throw DivisionByZero.
        12 / n       | todo()             | 0 0 1 1 1 | 2 | NOT_IMPLEMENTED | still to be written
        12 / n       | unknown(n)         | 0 0 1 1 1 | 2 | WITHHELD        | left out
        12 / n       | share(n) + 1       | 0 0 1 1 1 | 2 | STACK_OVERFLOW  | overflowed
        half(n) =    | half(n, m) =       | 1 1 0 1 1 | 3 | NOT_CALLABLE    | but found
        share(n) / 2 | refuse()           | 1 1 0 1 1 | 3 | EXCEPTION       | threw Refusal
        share(n) / 2 | share(n) / (0 - 2) | 1 1 1 1 1 | 3 | PASSED          |
        say(n + 1)   | say(n) + 1         | 1 1 1 0 1 | 4 | WRONG_ANSWER    |
        (n) = n + 1  | (n) = 0 * say(42)  | 1 1 1 1 0 | 5 | WRONG_ANSWER    | printed the answer instead of returning it
        """)
    void onlyTheWantedBehaviourPasses(
            String piece, String replacement, String marks, int task, Outcome outcome, String message) {
        Result result = mark(piece, replacement);

        assertThat(marks(result)).isEqualTo(marks);
        assertThat(firstCheck(result, task).outcome()).isEqualTo(outcome);
        if (message != null) {
            assertThat(firstCheck(result, task).message()).contains(message);
        }
    }

    @Test
    void aKitMarksAlike(@TempDir Path out) throws IOException {
        new KitWriter(Schemes.read(FOLDER, Mode.FEEDBACK), Schemes.tools()).write(out, true);
        Kit kit = Kit.read(out);
        AssignmentMarker atHome = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());
        Result wrong = atHome.mark(
                submission("work.toy", SOLUTION.replace("12 / n", "7").replace("say", "abs")));

        assertThat(marks(atHome.mark(submission("work.toy", SOLUTION)))).isEqualTo("1 1 1 1 1");
        assertThat(marks(wrong)).isEqualTo("0 0 0 0 1");
        assertThat(firstCheck(wrong, 1).expected()).isEqualTo("throws DivisionByZero");
        assertThat(firstCheck(wrong, 1).actual()).isEqualTo("returns 7");
        assertThat(firstCheck(wrong, 4).actual()).isEqualTo("returns 2\nprints nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        call: 'share(1)', throws: Refusal                     | share(1) does not throw Refusal
        call: 'share(1)', throws: true                        | the reference does not throw
        call: 'share(0)', throws: Refusal                     | throws DivisionByZero, which is not Refusal
        call: 'share(0)'                                      | add `throws` to the check
        call: 'todo()', throws: true                          | still to be written
        call: 'share(0, 0)', throws: true                     | does not fit the reference
        call: 'share(0)', throws: 'A or B'                    | the name of one exception class
        call: 'share(0)', throws: Error, expect: 1            | a call that must throw gives none
        for: {n: 'int(0, 1)'}, call: 'share(n)', throws: Error | write `throws: true` if only some inputs
        call: 'show(1)', prints: 3                            | `prints` says 3, but the reference prints 2
        call: 'show(1)', changes-arguments: true              | finds nothing to compare
        run: 'true', throws: true                             | use `exit-code`
        """)
    void aSchemeThatTheReferenceDoesNotFitIsRefused(String check, String message) {
        Path folder = ToySchemes.folder("", "- {title: t, marks: 1, checks: [{" + check + "}]}", SOLUTION);

        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL).key())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
