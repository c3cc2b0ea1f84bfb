package marker.course.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import marker.engine.result.Rubric;
import org.jspecify.annotations.Nullable;

/**
 * How a person decided one task's mark.
 *
 * @param replacedMark what the checks gave; null for a manual task
 * @param chosen the rubric's items that the work has, at their present values
 * @param reason only for an override
 */
public record ReportStaffMark(
        Source source,
        @Nullable BigDecimal replacedMark,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Rubric.Item> chosen,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason) {
    public enum Source {
        HAND,
        /** Settled between two markers. */
        AGREED,
        /** For all whose code fails in this way. */
        GROUP,
        OVERRIDE
    }

    public ReportStaffMark {
        replacedMark = replacedMark == null ? null : Marks.plain(replacedMark);
        chosen = List.copyOf(requireNonNullElse(chosen, List.of()));
    }
}
