package marker.course.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import marker.common.BadInputException;
import marker.course.action.Standing;
import marker.course.batch.WrittenReports;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Members;
import marker.course.deadline.StaleMarks;
import marker.course.deadline.Timetable;
import marker.course.github.GitHub;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/**
 * One assignment in an open ledger, with the folder of its reports.
 *
 * @param courseFile null if it was marked with no course, or the folder does not tell
 */
public record MarkedAssignment(
        Ledger ledger, String id, @Nullable Path courseFile) {
    /** With the course that wrote its reports, if none is given. */
    public static MarkedAssignment of(Ledger ledger, String id, @Nullable Path given) {
        return new MarkedAssignment(
                ledger,
                id,
                given != null
                        ? given
                        : WrittenReports.courseFileOf(ledger.folder().resolve(id))
                                .orElse(null));
    }

    public Path reports() {
        Path own = ledger.folder().resolve(id);
        return courseFile != null || WrittenReports.areOfACourse(own) ? own : ledger.folder();
    }

    public Standing standing() {
        return ledger.actions().standing();
    }

    public boolean isReleased() {
        return ledger.decisions().isReleased(id);
    }

    /** What marking gave, before anything that staff decided. */
    public Report result(String student) {
        return ledger.results()
                .latest(id, student, Mode.FINAL)
                .orElseThrow(() -> new BadInputException(
                        "`" + student + "` has no final result for `" + id + "` yet. Run `marker mark` first."))
                .report();
    }

    public Report finalReport(String student) {
        return ledger.decisions().applyTo(result(student));
    }

    public Optional<StaleMarks> staleMarks() {
        return Optional.ofNullable(courseFile).flatMap(file -> StaleMarks.of(ledger, file, id));
    }

    /** The result, unless a decision on it would be one on another student's work. */
    public Report resultToDecideOn(String student) {
        Report result = result(student);
        staleMarks().ifPresent(stale -> stale.requireNoneFor(new StudentId(student)));
        return result;
    }

    /** By the course's files as they are now. {@code github} is asked only for an organisation's repositories. */
    public Optional<Timetable> timetable(Function<Course, GitHub> github) {
        return Optional.ofNullable(courseFile).map(Course::read).map(course -> {
            CourseAssignment assignment = course.select(id).get(0);
            List<String> tasks = ledger.runs().latest(id, Mode.FINAL).stream()
                    .flatMap(run -> run.students().stream())
                    .flatMap(student -> ledger.results().latest(id, student, Mode.FINAL).stream())
                    .filter(entry -> entry.report().latestError() == null)
                    .findFirst()
                    .map(entry -> entry.report().scheme().taskIds())
                    .orElseThrow(() ->
                            new BadInputException("`" + id + "` has no final marks yet. Run `marker mark` first."));
            return Timetable.of(
                    course, assignment, tasks, Members.of(assignment, id, github.apply(course), ledger), ledger);
        });
    }

    /**
     * Writes these students' reports again, with any that an action has changed, and the cohort's files. Returns false
     * where a run of another kind has since taken the folder.
     */
    public boolean rewriteReports(Collection<String> students, Runnable waiting) throws IOException {
        Path reports = reports();
        return WrittenReports.areOfACourse(reports) != reports.equals(ledger.folder())
                && WrittenReports.refresh(reports, ledger, id, students, waiting);
    }

    /** After a crash, or while staff are marking, the files may lag behind the ledger. */
    public void catchUp(Runnable waiting) throws IOException {
        if (WrittenReports.areBehind(reports(), ledger, id)) {
            rewriteReports(List.of(), waiting);
        }
    }
}
