package marker.course.hand;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import marker.course.coursefile.LatePolicy;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportTask;

/** Works a report's late penalties out again for other marks, so that lateness costs hand marks what it costs the checks'. */
final class LatePenalties {
    private LatePenalties() {}

    /** There is none yet while one of a deadline's tasks has no mark. */
    static List<ReportDeadline> on(List<ReportTask> tasks, Report report) {
        return report.deadlines().stream()
                .map(deadline -> {
                    List<ReportTask> due = tasks.stream()
                            .filter(task -> deadline.tasks().contains(task.id()))
                            .toList();
                    ReportDeadline.LateTerms terms = deadline.late();
                    if (due.stream().anyMatch(task -> task.mark() == null)) {
                        return deadline.withPenalty(BigDecimal.ZERO);
                    }
                    BigDecimal earned = due.stream()
                            .map(task -> requireNonNull(task.mark()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
                    if (terms == null) {
                        return deadline.withPenalty(deadline.penalty().min(earned));
                    }
                    BigDecimal raw = earned.subtract(terms.deducted()).max(BigDecimal.ZERO);
                    BigDecimal outOf = due.stream().map(ReportTask::outOf).reduce(BigDecimal.ZERO, BigDecimal::add);
                    return deadline.withPenalty(
                            raw.subtract(LatePolicy.of(terms).apply(raw, outOf, deadline.daysLate())));
                })
                .toList();
    }

    /** A result from before reports held the terms keeps the penalty that it had. */
    static Optional<String> doubt(Report report) {
        return report.deadlines().stream()
                .filter(deadline -> deadline.daysLate() > 0 && deadline.late() == null)
                .findFirst()
                .map(
                        deadline ->
                                "The late penalty was worked out before staff set a task's mark. Mark again to bring it up to date.");
    }
}
