package marker.course.report;

import java.math.BigDecimal;
import java.util.List;
import marker.engine.result.TaskResult;
import org.jspecify.annotations.Nullable;

/** A {@link TaskResult} as it is written. */
public record ReportTask(
        String id,
        String title,
        @Nullable BigDecimal mark,
        BigDecimal outOf,
        @Nullable String explanation,
        List<ReportCheck> checks,
        String output,
        boolean outputTruncated) {
    static final String NOT_MARKED = "This task could not be marked.";

    public ReportTask {
        mark = mark == null ? null : Marks.plain(mark);
        outOf = Marks.plain(outOf);
        checks = List.copyOf(checks);
    }

    static ReportTask of(TaskResult task) {
        return new ReportTask(
                task.id(),
                task.title(),
                task.mark(),
                task.outOf(),
                task.explanation(),
                task.checks().stream().map(ReportCheck::of).toList(),
                task.output(),
                task.outputTruncated());
    }

    ReportTask orZero() {
        return mark != null
                ? this
                : new ReportTask(id, title, BigDecimal.ZERO, outOf, NOT_MARKED, checks, output, outputTruncated);
    }

    BigDecimal lost() {
        return mark == null ? BigDecimal.ZERO : outOf.subtract(mark);
    }

    public List<ReportCheck> passedChecks() {
        return checks.stream().filter(ReportCheck::passed).toList();
    }

    public List<ReportCheck> failedChecks() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }
}
