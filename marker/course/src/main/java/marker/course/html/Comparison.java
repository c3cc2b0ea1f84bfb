package marker.course.html;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Objects;
import marker.course.report.Contrast;
import marker.course.report.ReportCheck;
import marker.course.report.ReportDifference;
import org.jspecify.annotations.Nullable;

/** Two values side by side. A side is null where it has no value. */
public record Comparison(
        @Nullable Highlight expected, @Nullable Highlight actual) {
    /** Highlights follow the judge's difference, not the texts': where order is free, those differ at no cost. */
    public static Comparison ofValues(ReportCheck check) {
        ReportDifference difference = check.difference();
        if (difference == null ? Contrast.goesByText(check) : isWhole(check, difference)) {
            return contrasting(check.expected(), check.actual());
        }
        String actual = check.actual();
        // The texts agree up to here, so the difference lies no earlier.
        int fork = actual == null ? 0 : Arrays.mismatch(check.expected().toCharArray(), actual.toCharArray());
        if (actual != null && difference != null && difference.expected() != null && difference.actual() != null) {
            // Both parts start at one place, just where the texts part ways: that tells which of several it is.
            int start = Highlight.startAround(check.expected(), difference.expected(), fork);
            if (start >= 0 && actual.startsWith(difference.actual(), start)) {
                return new Comparison(
                        Highlight.of(
                                check.expected(),
                                start,
                                start + difference.expected().length()),
                        Highlight.of(actual, start, start + difference.actual().length()));
            }
        }
        return new Comparison(
                Highlight.within(check.expected(), difference == null ? null : difference.expected(), fork),
                actual == null
                        ? null
                        : Highlight.within(actual, difference == null ? null : difference.actual(), fork));
    }

    private static boolean isWhole(ReportCheck check, ReportDifference difference) {
        return check.expected().equals(difference.expected()) && Objects.equals(check.actual(), difference.actual());
    }

    public static Comparison contrasting(@Nullable String expected, @Nullable String actual) {
        return new Comparison(
                expected == null ? null : Highlight.against(expected, requireNonNullElse(actual, "")),
                actual == null ? null : Highlight.against(actual, requireNonNullElse(expected, "")));
    }
}
