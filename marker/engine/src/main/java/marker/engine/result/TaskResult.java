package marker.engine.result;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One task's mark.
 *
 * @param mark null when the submission's status is {@link Status#ERROR}
 * @param explanation a remark on the whole task, such as that its failure starts in another function
 * @param output the start of what the student's code printed during the task
 * @param outputTruncated whether it printed more than that
 * @param manual null unless a person marks the task; its mark is then 0 here
 */
public record TaskResult(
        String id,
        String title,
        @Nullable BigDecimal mark,
        BigDecimal outOf,
        List<CheckResult> checks,
        @Nullable String explanation,
        String output,
        boolean outputTruncated,
        @Nullable Rubric manual) {

    /** How the explanation ends when the task's file is not there. */
    public static final String NOT_FOUND = " was not found.";

    public TaskResult {
        checks = List.copyOf(checks);
    }

    public TaskResult(
            String id,
            String title,
            @Nullable BigDecimal mark,
            BigDecimal outOf,
            List<CheckResult> checks,
            @Nullable String explanation,
            String output,
            boolean outputTruncated) {
        this(id, title, mark, outOf, checks, explanation, output, outputTruncated, null);
    }

    /** A task that a person marks has lost nothing yet. */
    public boolean hasFullMarks() {
        return mark != null && (manual != null || mark.compareTo(outOf) == 0);
    }
}
