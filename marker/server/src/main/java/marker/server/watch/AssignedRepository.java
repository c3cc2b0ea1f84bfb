package marker.server.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.common.Digest;
import marker.course.git.RemoteAddress;
import marker.course.student.StudentId;

/** One repository's part in one assignment. It has several students if they are a group. */
public record AssignedRepository(ServedAssignment assignment, RemoteAddress address, List<StudentId> students) {
    /** For one who hands in somewhere else, or has no repository yet. Nothing is ever fetched from it. */
    static AssignedRepository missing(ServedAssignment assignment, StudentId student) {
        return new AssignedRepository(assignment, nowhere(assignment), List.of(student));
    }

    public boolean isMissing() {
        return repository().equals(nowhere(assignment).key());
    }

    public boolean isUploaded() {
        return assignment.setting().enrolment().uploads() != null;
    }

    /** That of uploads is made at the first one. */
    public boolean mayHoldWork() {
        return !isUploaded() || Files.exists(Path.of(address.toString(), "HEAD"));
    }

    public String repository() {
        return address.key();
    }

    public String names() {
        return String.join(", ", students.stream().map(StudentId::text).toList());
    }

    /** Changes when the same files need a new report. */
    public String schemeDigest() {
        return schemeDigest(assignment.scheme().forFeedback().fingerprint());
    }

    /** What it would be with a marker of that fingerprint. */
    public String schemeDigest(String fingerprint) {
        return new Digest().add(fingerprint).add(names()).hex();
    }

    private static RemoteAddress nowhere(ServedAssignment assignment) {
        return RemoteAddress.parse("no repository", assignment.setting().path());
    }
}
