package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import marker.course.report.Marks;
import marker.course.report.ReportDeadline;
import marker.course.text.Times;
import marker.engine.result.Deduction;
import marker.engine.result.MarkedFile;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import org.jspecify.annotations.Nullable;

/**
 * One version of the work, marked for the tasks of one deadline.
 *
 * @param work a digest of its files
 * @param notes on how they were found
 * @param charged the rules that an earlier deadline has taken marks for
 */
record Attempt(
        Due due, ChosenCommit choice, int daysLate, String work, List<Note> notes, Result result, Set<String> charged) {
    List<TaskResult> tasks() {
        return result.tasks().stream()
                .filter(task -> due.tasks().contains(task.id()))
                .toList();
    }

    /** Those that were marked for these tasks. */
    List<MarkedFile> files() {
        return result.files().stream()
                .map(file -> file.forTasks(
                        file.tasks().stream().filter(due.tasks()::contains).toList()))
                .filter(file -> !file.tasks().isEmpty())
                .toList();
    }

    List<String> taskMarks() {
        return tasks().stream().map(task -> Marks.text(task.mark())).toList();
    }

    /** What broken rules cost these tasks. */
    List<Deduction> deductions() {
        return Deduction.takenFrom(
                earned(),
                result.deductions().stream()
                        .filter(deduction -> !charged.contains(deduction.rule())
                                && !Collections.disjoint(deduction.tasks(), due.tasks()))
                        .toList());
    }

    BigDecimal deducted() {
        return Deduction.sumOf(deductions());
    }

    /** Before any late penalty. */
    BigDecimal rawMark() {
        return earned().subtract(deducted());
    }

    BigDecimal earned() {
        return tasks().stream().map(task -> requireNonNull(task.mark())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal outOf() {
        return tasks().stream().map(TaskResult::outOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal mark() {
        return due.late() == null ? rawMark() : due.late().apply(rawMark(), outOf(), daysLate);
    }

    BigDecimal penalty() {
        return rawMark().subtract(mark());
    }

    /** The most that a person can add. */
    BigDecimal manualMarks() {
        return tasks().stream()
                .filter(task -> task.manual() != null)
                .map(TaskResult::outOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What a report keeps of it. */
    ReportDeadline data(@Nullable String commit, boolean flagged) {
        ZoneId zone = due.time().getZone();
        return new ReportDeadline(
                due.tasks(),
                Times.iso(due.time().toInstant(), zone),
                due.extended(),
                commit,
                choice.at() == null ? null : Times.iso(choice.at(), zone),
                choice.source(),
                daysLate,
                penalty(),
                flagged,
                daysLate == 0 || due.late() == null ? null : due.late().terms(deducted()));
    }
}
