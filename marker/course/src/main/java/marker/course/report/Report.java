package marker.course.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.result.MarkedFile;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Rubric;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code report.json}, from which every other output is made.
 *
 * @param mark the final one, after any deduction, penalty or override
 * @param latestError why the latest run failed, when this report is from an earlier one
 * @param rawMark the sum of the tasks, when a deduction, a penalty or an override stands between it and the mark
 * @param group all who share the repository, in a course with groups
 * @param files the student's own code that was marked
 * @param comments what staff wrote
 */
public record Report(
        int schemaVersion,
        String student,
        String assignment,
        String title,
        Mode mode,
        String sandbox,
        Status status,
        @Nullable String commit,
        @Nullable BigDecimal mark,
        BigDecimal outOf,
        @Nullable String latestError,
        List<ReportNote> notes,
        List<ReportTask> tasks,
        @JsonInclude(Include.NON_NULL) @Nullable BigDecimal rawMark,
        @JsonInclude(Include.NON_EMPTY) List<ReportDeduction> deductions,
        @JsonInclude(Include.NON_NULL) @Nullable BigDecimal penalty,
        @JsonInclude(Include.NON_NULL) @Nullable ReportOverride override,
        @JsonInclude(Include.NON_EMPTY) List<ReportDeadline> deadlines,
        @JsonInclude(Include.NON_EMPTY) List<String> group,
        @JsonInclude(Include.NON_EMPTY) List<MarkedFile> files,
        @JsonInclude(Include.NON_EMPTY) List<ReportComment> comments) {
    public static final int SCHEMA_VERSION = 1;

    public Report {
        // An earlier report is read back from a file that anybody may have edited.
        Stream.of(student, assignment, title, mode, sandbox, status).forEach(Objects::requireNonNull);
        mark = status == Status.ERROR || status == Status.AWAITING_MARKING ? null : Marks.plain(requireNonNull(mark));
        outOf = Marks.plain(outOf);
        notes = List.copyOf(notes);
        tasks = List.copyOf(tasks);
        deductions = List.copyOf(requireNonNullElse(deductions, List.of()));
        deadlines = List.copyOf(requireNonNullElse(deadlines, List.of()));
        group = List.copyOf(requireNonNullElse(group, List.of()));
        files = List.copyOf(requireNonNullElse(files, List.of()));
        comments = List.copyOf(requireNonNullElse(comments, List.of()));
    }

    /** The {@code sourceNotes}, on how the files were found, come before the result's own. */
    public static Report of(String student, @Nullable String commit, List<Note> sourceNotes, Result result) {
        return new Report(
                SCHEMA_VERSION,
                student,
                result.assignment(),
                result.title(),
                result.mode(),
                result.sandbox(),
                result.status(),
                commit,
                result.mark(),
                result.outOf(),
                null,
                Stream.concat(sourceNotes.stream(), result.notes().stream())
                        .map(ReportNote::of)
                        .toList(),
                result.tasks().stream().map(ReportTask::of).toList(),
                result.deducted().isEmpty() ? null : Marks.plain(result.earned()),
                result.deducted().stream().map(ReportDeduction::of).toList(),
                null,
                null,
                List.of(),
                List.of(),
                result.files(),
                List.of());
    }

    /** What to fix, the dearest first. It is written for scripts, and never read back. */
    @JsonProperty(value = "causes", access = JsonProperty.Access.READ_ONLY)
    @JsonInclude(Include.NON_EMPTY)
    public List<ReportCause> causes() {
        return Causes.of(this);
    }

    /** Without the advice and the paths that are for staff. */
    public Report forStudent() {
        List<ReportNote> theirs = notes.stream().map(StaffAdvice::removedFrom).toList();
        String error = latestError == null ? null : StaffAdvice.reasonFor(latestError);
        return with(status, mark, error, theirs, tasks, override, deadlines, group);
    }

    /** The scheme that it was marked by. */
    public SchemeSummary scheme() {
        return new SchemeSummary(
                assignment,
                title,
                mode,
                sandbox,
                tasks.stream()
                        .map(task -> new SchemeSummary.TaskSummary(
                                task.id(),
                                task.title(),
                                task.outOf(),
                                task.manual() ? new Rubric(task.rubric()) : null))
                        .toList());
    }

    public Optional<ReportTask> task(String id) {
        return tasks.stream().filter(task -> task.id().equals(id)).findFirst();
    }

    public List<ReportTask> manualTasks() {
        return tasks.stream().filter(ReportTask::manual).toList();
    }

    /** The sum of the tasks that have a mark. */
    public BigDecimal earned() {
        return sumOf(tasks);
    }

    /** All that broken rules cost. */
    public BigDecimal deducted() {
        return deductions.stream().map(ReportDeduction::marks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Such as "0.5 for breaking the rule no-loops and 0.5 for using a banned name". */
    public String deductionsInWords() {
        return deductions.stream().map(ReportDeduction::inWords).collect(joining(" and "));
    }

    public Report withLatestError(String reason) {
        return with(status, mark, reason, notes, tasks, override, deadlines, group);
    }

    /** With the deadlines' penalties taken off the mark. */
    public Report withDeadlines(List<ReportDeadline> counted, List<String> members) {
        BigDecimal lost = counted.stream().map(ReportDeadline::penalty).reduce(BigDecimal.ZERO, BigDecimal::add);
        return with(
                status, mark == null ? null : mark.subtract(lost), latestError, notes, tasks, null, counted, members);
    }

    /** With other marks for its tasks, and the penalties that go with those. */
    public Report withTasks(Status newStatus, List<ReportTask> marked, List<ReportDeadline> counted) {
        BigDecimal lost = counted.stream().map(ReportDeadline::penalty).reduce(deducted(), BigDecimal::add);
        BigDecimal total = newStatus == Status.AWAITING_MARKING
                ? null
                : sumOf(marked).subtract(lost).max(BigDecimal.ZERO);
        return with(newStatus, total, latestError, notes, marked, null, counted, group);
    }

    public Report withComments(List<ReportComment> written) {
        return new Report(
                schemaVersion,
                student,
                assignment,
                title,
                mode,
                sandbox,
                status,
                commit,
                mark,
                outOf,
                latestError,
                notes,
                tasks,
                rawMark,
                deductions,
                penalty,
                override,
                deadlines,
                group,
                files,
                written);
    }

    /** An override settles an error too, so that the student has an outcome. */
    public Report overridden(ReportOverride decision, List<Note> remarks) {
        return with(
                Status.MARKED,
                decision.mark(),
                null,
                Stream.concat(
                                remarks.stream().map(ReportNote::of),
                                notes.stream().map(ReportNote::settled))
                        .toList(),
                tasks.stream().map(ReportTask::orZero).toList(),
                decision,
                deadlines,
                group);
    }

    /** What marking gave, as far as an overridden report still tells. */
    public Report withoutOverride() {
        if (override == null) {
            return this;
        }
        // The override settled every other note, so those for staff are about the override itself.
        List<ReportNote> own = notes.stream().filter(note -> !note.needsStaff()).toList();
        return with(override.replacedStatus(), override.replacedMark(), null, own, tasks, null, deadlines, group);
    }

    /** The note comes first, where a summary cannot leave it out. */
    public Report withNote(Note note) {
        List<ReportNote> all =
                Stream.concat(Stream.of(ReportNote.of(note)), notes.stream()).toList();
        return with(status, mark, latestError, all, tasks, override, deadlines, group);
    }

    private Report with(
            Status newStatus,
            @Nullable BigDecimal newMark,
            @Nullable String error,
            List<ReportNote> newNotes,
            List<ReportTask> newTasks,
            @Nullable ReportOverride decision,
            List<ReportDeadline> counted,
            List<String> members) {
        BigDecimal lost = counted.stream().map(ReportDeadline::penalty).reduce(BigDecimal.ZERO, BigDecimal::add);

        return new Report(
                schemaVersion,
                student,
                assignment,
                title,
                mode,
                sandbox,
                newStatus,
                commit,
                newMark,
                outOf,
                error,
                newNotes,
                newTasks,
                newMark == null || (lost.signum() == 0 && decision == null && deductions.isEmpty())
                        ? null
                        : Marks.plain(sumOf(newTasks)),
                deductions,
                lost.signum() == 0 ? null : Marks.plain(lost),
                decision,
                counted,
                members,
                files,
                comments);
    }

    private static BigDecimal sumOf(List<ReportTask> tasks) {
        return tasks.stream().map(ReportTask::mark).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Why the latest run gave no mark, or null if it gave one. */
    public @Nullable String failure() {
        if (status != Status.ERROR) {
            return latestError;
        }
        String reasons = notes.stream()
                .filter(note -> note.kind() == Note.Kind.ERROR)
                .map(ReportNote::message)
                .collect(joining(" "));
        return reasons.isEmpty() ? "The marker failed." : reasons;
    }
}
