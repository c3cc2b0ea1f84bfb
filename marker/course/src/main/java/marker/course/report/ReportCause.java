package marker.course.report;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault, with all that it costs.
 *
 * @param marks what was lost where this is the only cause, so that fixing it can win them back
 * @param sharedMarks what was lost in tasks that have other causes too, or that use the failing code
 * @param tasks the ids of the tasks that it fails
 * @param notes the places in the report's notes of those that explain it
 */
public record ReportCause(
        String title,
        BigDecimal marks,
        BigDecimal sharedMarks,
        @Nullable String file,
        @Nullable Integer line,
        List<String> tasks,
        List<Integer> notes,
        List<Check> checks) {
    /** Places in the report's tasks, and in that task's checks. */
    public record Check(int task, int check) {
        public ReportTask taskIn(Report report) {
            return report.tasks().get(task);
        }

        public ReportCheck in(Report report) {
            return taskIn(report).checks().get(check);
        }
    }
}
