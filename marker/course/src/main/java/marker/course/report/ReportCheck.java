package marker.course.report;

import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;
import org.jspecify.annotations.Nullable;

/** A {@link CheckResult} as it is written. */
public record ReportCheck(
        String call,
        Outcome outcome,
        boolean hidden,
        int cases,
        String expected,
        @Nullable String actual,
        @Nullable ReportDifference difference,
        @Nullable String message,
        @Nullable String hint,
        @Nullable String file,
        @Nullable Integer line) {
    static ReportCheck of(CheckResult check) {
        Difference difference = check.difference();
        return new ReportCheck(
                check.call(),
                check.outcome(),
                check.hidden(),
                check.cases(),
                check.expected(),
                check.actual(),
                difference == null ? null : ReportDifference.of(difference),
                check.message(),
                check.hint(),
                check.file(),
                check.line());
    }

    public boolean passed() {
        return outcome == Outcome.PASSED;
    }
}
