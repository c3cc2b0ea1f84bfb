package marker.course.summary;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.engine.result.Note;
import marker.engine.result.Status;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One student's line in the summary. Its texts are untrusted; see {@code VisibleText}.
 *
 * @param status that of the student's report, so {@code MARKED} where an earlier mark outlived an error
 * @param error why this run gave no mark, whether or not an earlier one stands
 * @param staffNotes the first few notes that need a person
 * @param standing what besides the tasks bears on the mark
 */
public record StudentRow(
        StudentId id,
        Status status,
        @Nullable BigDecimal mark,
        BigDecimal outOf,
        List<TaskMark> tasks,
        @Nullable String commit,
        @Nullable String error,
        List<String> staffNotes,
        List<Failure> failures,
        MarkAdjustments standing) {
    private static final int MAX_NOTES = 5;
    private static final int MAX_CHARACTERS = 1000;

    public StudentRow {
        tasks = List.copyOf(tasks);
        staffNotes = List.copyOf(staffNotes);
        failures = List.copyOf(failures);
    }

    public static StudentRow of(StudentId id, Report report) {
        String failure = report.failure();
        List<String> notes = report.notes().stream()
                .filter(note ->
                        note.needsStaff() && !(report.status() == Status.ERROR && note.kind() == Note.Kind.ERROR))
                .limit(MAX_NOTES)
                .map(note -> StringUtils.abbreviate(note.message(), MAX_CHARACTERS))
                .toList();
        return new StudentRow(
                id,
                report.status(),
                report.mark(),
                report.outOf(),
                report.tasks().stream().map(TaskMark::of).toList(),
                report.commit(),
                failure == null ? null : StringUtils.abbreviate(failure, MAX_CHARACTERS),
                notes,
                Failure.allOf(report),
                MarkAdjustments.of(report));
    }

    public boolean failed() {
        return error != null;
    }

    public boolean keepsEarlierMark() {
        return failed() && status.wasChecked();
    }

    public boolean needsStaff() {
        return failed() || !staffNotes.isEmpty();
    }

    /** Empty if the row is an earlier run's, from a scheme without that task. */
    public Optional<TaskMark> task(String taskId) {
        return tasks.stream().filter(task -> task.id().equals(taskId)).findFirst();
    }
}
