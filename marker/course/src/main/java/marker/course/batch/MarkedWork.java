package marker.course.batch;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.FileKinds;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/** A student's work with its result. */
public record MarkedWork(Snapshot snapshot, Result result) {
    /**
     * Only the {@code wanted} files are read at first, so that a change to another assignment is no change to this one.
     * If the work may then be in some other file, the marker is shown the text of those too.
     */
    public static MarkedWork of(Student.Source source, Predicate<String> wanted, Intake.Marking marking)
            throws IOException, InterruptedException {
        Snapshot snapshot = source.read(wanted);
        MarkedWork first = new MarkedWork(snapshot, marking.of(snapshot.submission()));
        if (!first.needsOtherFiles()) {
            return first;
        }
        Snapshot wider;
        try {
            wider = source.read(wanted.or(FileKinds::isWorthReading));
        } catch (MarkingException tooMuchOrGone) {
            // A final result that lacks work is flagged, so nothing is lost in silence.
            return first;
        }
        return Objects.equals(wider.commit(), snapshot.commit()) ? first.withTextsOf(wider, marking) : first;
    }

    /** Whether the marker has told staff of work that it could not mark. */
    public boolean mayLackWork() {
        return result.notes().stream().anyMatch(note -> note.needsStaff() && note.kind() == Note.Kind.MISSING);
    }

    /** Whether no task earned anything. False for an error, which has no mark. */
    public boolean isZero() {
        return result.mark() != null
                && result.earned().signum() == 0
                && result.outOf().signum() > 0;
    }

    /** Feedback has no notes for staff, so there only the checks show that code is missing. */
    private boolean needsOtherFiles() {
        List<String> unread = snapshot.submission().files().stream()
                .filter(MarkedWork::isYetToBeRead)
                .map(SubmittedFile::path)
                .toList();
        return (mayLackWork() && !unread.isEmpty())
                || (lacksCode() && unread.stream().anyMatch(FileKinds::mayBeRenamedWork));
    }

    private boolean lacksCode() {
        return isZero()
                || result.status() == Status.NO_SUBMISSION
                || result.notes().stream().anyMatch(note -> note.kind() == Note.Kind.MISSING)
                || result.tasks().stream()
                        .flatMap(task -> task.checks().stream())
                        .anyMatch(check ->
                                check.outcome() == Outcome.NOT_CALLABLE || check.outcome() == Outcome.WITHHELD);
    }

    private MarkedWork withTextsOf(Snapshot wider, Intake.Marking marking) throws InterruptedException {
        Map<String, SubmittedFile> read = wider.submission().files().stream()
                .collect(toMap(SubmittedFile::path, file -> file, (one, other) -> one));
        Submission whole = new Submission(snapshot.submission().files().stream()
                .map(file -> isYetToBeRead(file) ? read.getOrDefault(file.path(), file) : file)
                .toList());
        Result second = marking.of(whole);
        BigDecimal before = result.mark();
        BigDecimal after = second.mark();
        if (before == null || after == null || after.compareTo(before) < 0) {
            return this;
        }
        // The further files are part of the work only if they changed its mark.
        return new MarkedWork(
                after.compareTo(before) == 0 ? snapshot : new Snapshot(whole, snapshot.commit(), snapshot.notes()),
                second);
    }

    private static boolean isYetToBeRead(SubmittedFile file) {
        return file.kind() == SubmittedFile.Kind.UNREAD && FileKinds.isWorthReading(file.path());
    }
}
