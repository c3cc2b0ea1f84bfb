package marker.engine.result;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One check's verdict. A generated check is reported once, by its smallest failing input.
 *
 * @param call code that the student can paste into a REPL
 * @param expected the reference's value as code, shortened when long
 * @param actual the student's value likewise; null when the call gave none
 * @param message what happened, in plain words
 * @param hint the instructor's hint; only on a check that failed
 * @param file where in the student's code it went wrong, when that is known
 * @param cases how many inputs the check has: 1 unless they are generated
 * @param dialogue a program's output and input, as a person at a terminal would have seen them; else empty
 * @param test the code of a course's own test; only on a test that failed
 */
public record CheckResult(
        String call,
        Outcome outcome,
        boolean hidden,
        String expected,
        @Nullable String actual,
        @Nullable Difference difference,
        @Nullable String message,
        @Nullable String hint,
        @Nullable String file,
        @Nullable Integer line,
        int cases,
        List<Turn> dialogue,
        @Nullable TestCode test) {
    /** A result that was stored before there were dialogues has none. */
    public CheckResult {
        dialogue = requireNonNullElse(dialogue, List.of());
    }

    public CheckResult(
            String call,
            Outcome outcome,
            boolean hidden,
            String expected,
            @Nullable String actual,
            @Nullable Difference difference,
            @Nullable String message,
            @Nullable String hint,
            @Nullable String file,
            @Nullable Integer line,
            int cases) {
        this(call, outcome, hidden, expected, actual, difference, message, hint, file, line, cases, List.of(), null);
    }

    public boolean passed() {
        return outcome == Outcome.PASSED;
    }

    /** With no answer, message or place. */
    public static CheckResult of(String call, Outcome outcome, boolean hidden, String expected, int cases) {
        return new CheckResult(call, outcome, hidden, expected, null, null, null, null, null, null, cases);
    }

    public CheckResult withAnswer(@Nullable String value, @Nullable Difference where) {
        return new CheckResult(
                call, outcome, hidden, expected, value, where, message, hint, file, line, cases, dialogue, test);
    }

    public CheckResult withOutcome(Outcome other) {
        return new CheckResult(
                call, other, hidden, expected, actual, difference, message, hint, file, line, cases, dialogue, test);
    }

    public CheckResult withMessage(@Nullable String text) {
        return new CheckResult(
                call, outcome, hidden, expected, actual, difference, text, hint, file, line, cases, dialogue, test);
    }

    public CheckResult withHint(@Nullable String text) {
        return new CheckResult(
                call, outcome, hidden, expected, actual, difference, message, text, file, line, cases, dialogue, test);
    }

    public CheckResult withDialogue(List<Turn> turns) {
        return new CheckResult(
                call, outcome, hidden, expected, actual, difference, message, hint, file, line, cases, turns, test);
    }

    public CheckResult withTest(@Nullable TestCode code) {
        return new CheckResult(
                call, outcome, hidden, expected, actual, difference, message, hint, file, line, cases, dialogue, code);
    }

    public CheckResult at(String path, int number) {
        return new CheckResult(
                call,
                outcome,
                hidden,
                expected,
                actual,
                difference,
                message,
                hint,
                path,
                number,
                cases,
                dialogue,
                test);
    }
}
