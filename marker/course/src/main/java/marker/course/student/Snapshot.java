package marker.course.student;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * A student's work at one moment.
 *
 * @param commit the full id of the commit that the files are from, if they are from one
 * @param notes what there is to say about how the files were found
 */
public record Snapshot(Submission submission, @Nullable String commit, List<Note> notes) {
    public Snapshot {
        notes = List.copyOf(notes);
    }

    public static Snapshot of(Submission submission) {
        return new Snapshot(submission, null, List.of());
    }

    public static Snapshot empty(String reason) {
        return of(new Submission(List.of())).with(Note.of(Note.Kind.MISSING, reason));
    }

    public Snapshot with(Note note) {
        return new Snapshot(
                submission,
                commit,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
