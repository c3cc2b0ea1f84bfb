package marker.course.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;
import marker.engine.result.TestCode;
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
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Turn> dialogue,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TestCode test) {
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
                check.dialogue(),
                check.test());
    }

    /** A hint is about a likely mistake, so it misleads where the code never ran. */
    public Optional<String> hintThatApplies() {
        return Optional.ofNullable(hint).filter(text -> ran());
    }

    /** Whether the expected value and the answer tell anything. */
    public boolean showsValues() {
        return !expected.equals("the test passes") && (actual != null || (ran() && !passed() && !expected.isEmpty()));
    }

    private boolean ran() {
        return switch (outcome) {
            case NOT_IMPLEMENTED, NOT_CALLABLE, WITHHELD, NOT_RUN -> false;
            default -> true;
        };
    }

    public boolean passed() {
        return outcome == Outcome.PASSED;
    }
}
