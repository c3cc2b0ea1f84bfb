package marker.course.deadline;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.Intake;
import marker.course.batch.MarkedWork;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/**
 * Looks for work that is not in the assignment's folder, when that earns nothing. The rest of a commit is mostly other
 * assignments' work, and only marking it can tell.
 */
record OutsideTheFolder(String folder, Predicate<String> wanted, Intake.Marking marking) {
    Optional<Note> search(Student.Source commit, MarkedWork inside) throws IOException, InterruptedException {
        // A student who has the folder knows where the work goes, so only work that earns marks is then worth a look.
        boolean hasNoFolder = inside.snapshot().submission().files().isEmpty();
        MarkedWork outside;
        try {
            outside = MarkedWork.of(paths -> withoutTheFolder(commit.read(paths)), wanted, marking);
        } catch (MarkingException e) {
            return Optional.of(note("The files could not be read. " + Reasons.of(e)))
                    .filter(note -> hasNoFolder);
        }
        BigDecimal mark = outside.result().mark();
        boolean earnsMarks = mark != null && mark.signum() > 0;
        if (!earnsMarks && !(hasNoFolder && (mark == null || outside.mayLackWork()))) {
            return Optional.empty();
        }
        List<String> files = Stream.concat(
                        outside.result().notes().stream().flatMap(note -> Stream.ofNullable(note.file())),
                        outside.snapshot().submission().files().stream()
                                .map(SubmittedFile::path)
                                .filter(wanted))
                .distinct()
                .toList();
        return Optional.of(note("These files are outside it, and were not marked: " + Reasons.some(files) + "."));
    }

    private Snapshot withoutTheFolder(Snapshot whole) {
        return Snapshot.of(new Submission(whole.submission().files().stream()
                .filter(file -> !file.path().regionMatches(true, 0, folder + "/", 0, folder.length() + 1))
                .toList()));
    }

    private Note note(String detail) {
        return Note.of(
                        Note.Kind.MISSING,
                        "The work may be in files that are not in the folder `" + folder + "`. " + detail)
                .forStaff();
    }
}
