package marker.course.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.ledger.ResultInputs;
import marker.course.report.Report;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import org.jspecify.annotations.Nullable;

/** The students of one run, and how each one's work becomes a report. Several students are assessed at once. */
public interface Intake {
    /** Gives a submission's result, from the cache if it is there. */
    @FunctionalInterface
    interface Marking {
        Result of(Submission submission) throws InterruptedException;
    }

    /**
     * A report, and where it came from.
     *
     * @param repository the ledger's name for it, if it is known
     * @param work a digest of the files that counted
     */
    record Assessment(Report report, @Nullable String repository, String work) {}

    /** In the order of their ids. */
    List<StudentId> students();

    Names names();

    /** Whatever it throws is that student's error. */
    Assessment assess(StudentId student, Marking marking) throws IOException, InterruptedException;

    /** What staff should know about the run as a whole. It is asked at the end. */
    List<String> warnings();

    /** If work can still be handed in, the time until which it can. */
    default Optional<Instant> openUntil() {
        return Optional.empty();
    }

    /** The ledger's name for the student's repository, if they have one whose address is of use. */
    default Optional<String> repositoryOf(StudentId student) {
        return Optional.empty();
    }

    /** Whether a result from that repository is still the student's. With none on record, nothing says otherwise. */
    default boolean isTheirs(StudentId student, @Nullable String repository) {
        return repository == null
                || repositoryOf(student)
                        .map(now -> ResultInputs.sameRepository(repository, now))
                        .orElse(true);
    }

    default Optional<Path> courseFile() {
        return Optional.empty();
    }
}
