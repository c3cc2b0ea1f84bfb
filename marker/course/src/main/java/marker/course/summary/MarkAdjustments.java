package marker.course.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportStaffMark;
import org.jspecify.annotations.Nullable;

/**
 * What a course adds to a student's result.
 *
 * @param team equal for the members of a group, and otherwise the student's own
 * @param overrideOnly whether an override stands for work that marking gave no result for, so that its tasks say nothing
 * @param penalty null if there is none
 * @param deducted what broken rules cost
 */
public record MarkAdjustments(
        String team,
        boolean overridden,
        boolean overrideOnly,
        boolean extended,
        boolean late,
        @Nullable BigDecimal penalty,
        BigDecimal deducted,
        boolean taskOverridden) {
    static MarkAdjustments of(Report report) {
        return new MarkAdjustments(
                report.group().isEmpty() ? report.student() : report.group().get(0),
                report.override() != null,
                report.override() != null && !report.override().replacedStatus().wasChecked(),
                report.deadlines().stream().anyMatch(ReportDeadline::extended),
                report.deadlines().stream().anyMatch(deadline -> deadline.daysLate() > 0),
                report.override() == null ? report.penalty() : null,
                report.override() == null ? report.deducted() : BigDecimal.ZERO,
                report.tasks().stream()
                        .anyMatch(task ->
                                task.staff() != null && task.staff().source() == ReportStaffMark.Source.OVERRIDE));
    }

    /** They say why a mark is not the sum of its tasks. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        if (overridden) {
            labels.add("Override");
        }
        if (taskOverridden) {
            labels.add("Task override");
        }
        if (deducted.signum() > 0) {
            labels.add("Rules −" + Marks.text(deducted));
        }
        if (late || penalty != null) {
            labels.add(penalty == null ? "Late" : "Late −" + Marks.text(penalty));
        }
        if (extended) {
            labels.add("Extension");
        }
        return labels;
    }
}
