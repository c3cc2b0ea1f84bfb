package marker.course.report;

import marker.engine.result.Difference;
import org.jspecify.annotations.Nullable;

/** A {@link Difference} as it is written. */
public record ReportDifference(
        String description,
        @Nullable String expected,
        @Nullable String actual) {
    static ReportDifference of(Difference difference) {
        return new ReportDifference(difference.description(), difference.expected(), difference.actual());
    }
}
