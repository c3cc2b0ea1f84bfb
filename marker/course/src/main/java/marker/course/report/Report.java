package marker.course.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code report.json}, from which every other output is made.
 *
 * @param latestError why the latest run failed, when this report is from an earlier one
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
        List<ReportTask> tasks) {
    public static final int SCHEMA_VERSION = 1;

    public Report {
        // An earlier report is read back from a file that anybody may have edited.
        Stream.of(student, assignment, title, mode, sandbox, status).forEach(Objects::requireNonNull);
        mark = status == Status.ERROR ? null : Marks.plain(requireNonNull(mark));
        outOf = Marks.plain(outOf);
        notes = List.copyOf(notes);
        tasks = List.copyOf(tasks);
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
                result.tasks().stream().map(ReportTask::of).toList());
    }

    public Report withLatestError(String reason) {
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
                reason,
                notes,
                tasks);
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
