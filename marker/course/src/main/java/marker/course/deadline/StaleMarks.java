package marker.course.deadline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.coursefile.Course;
import marker.course.ledger.Ledger;
import marker.course.student.StudentId;
import marker.engine.result.Mode;

/** The final marks of one assignment that came from a repository which is no longer the student's. */
public record StaleMarks(Ledger ledger, String assignment, Members members) {
    /**
     * Empty where there is no roster to go by. An organisation needs none, since its ids come from its repositories'
     * names. A roster that cannot be read must not lock up marks that were made from it.
     */
    public static Optional<StaleMarks> of(Ledger ledger, Path courseFile, String assignment) {
        try {
            return Members.onRoster(Course.read(courseFile).select(assignment).get(0), ledger)
                    .map(members -> new StaleMarks(ledger, assignment, members));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    public boolean includes(StudentId student) {
        return ledger.results().outlines(assignment, student.text(), Mode.FINAL).stream()
                .limit(1)
                .anyMatch(latest -> !members.isTheirs(student, latest.repository()));
    }

    /** Among those of the last run, and those on the roster. */
    public List<String> students() {
        return ledger.runs().latest(assignment, Mode.FINAL).stream()
                .flatMap(run -> Stream.concat(
                        run.students().stream().map(StudentId::new),
                        members.all().stream().map(Member::id)))
                .distinct()
                .filter(this::includes)
                .map(StudentId::toString)
                .toList();
    }

    public void requireNone() {
        refuse(students());
    }

    public void requireNoneFor(StudentId student) {
        refuse(includes(student) ? List.of(student.toString()) : List.of());
    }

    private void refuse(List<String> students) {
        if (!students.isEmpty()) {
            throw new BadInputException("The final mark in `" + assignment + "` is from a repository that is no longer"
                    + " the student's, for " + Reasons.some(students) + ". Run `marker mark` again.");
        }
    }
}
