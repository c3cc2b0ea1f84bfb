package marker.course.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;
import marker.engine.result.Turn;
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
        @Nullable Integer line,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Turn> dialogue) {
    public ReportCheck {
        dialogue = requireNonNullElse(dialogue, List.of());
    }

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
                check.line(),
                check.dialogue());
    }

    public boolean passed() {
        return outcome == Outcome.PASSED;
    }
}
