package marker.course.summary;

import java.math.BigDecimal;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/** One task's mark, or null where there is none. */
public record TaskMark(String id, String title, @Nullable BigDecimal mark, BigDecimal outOf) {
    public static TaskMark of(ReportTask task) {
        return new TaskMark(task.id(), task.title(), task.mark(), task.outOf());
    }

    public boolean hasFullMarks() {
        return mark != null && mark.compareTo(outOf) == 0;
    }
}
