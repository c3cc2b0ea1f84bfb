package marker.engine.result;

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
        int cases) {

    public boolean passed() {
        return outcome == Outcome.PASSED;
    }

    /** With no answer, message or place. */
    public static CheckResult of(String call, Outcome outcome, boolean hidden, String expected, int cases) {
        return new CheckResult(call, outcome, hidden, expected, null, null, null, null, null, null, cases);
    }

    public CheckResult withAnswer(@Nullable String value, @Nullable Difference where) {
        return new CheckResult(call, outcome, hidden, expected, value, where, message, hint, file, line, cases);
    }

    public CheckResult withMessage(@Nullable String text) {
        return new CheckResult(call, outcome, hidden, expected, actual, difference, text, hint, file, line, cases);
    }

    public CheckResult withHint(@Nullable String text) {
        return new CheckResult(call, outcome, hidden, expected, actual, difference, message, text, file, line, cases);
    }

    public CheckResult at(String path, int number) {
        return new CheckResult(call, outcome, hidden, expected, actual, difference, message, hint, path, number, cases);
    }
}
