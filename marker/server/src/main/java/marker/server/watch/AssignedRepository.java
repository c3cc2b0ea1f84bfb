package marker.server.watch;

import java.util.List;
import marker.common.Digest;
import marker.course.git.RemoteAddress;
import marker.course.student.StudentId;

/** One repository's part in one assignment. It has several students if they are a group. */
public record AssignedRepository(ServedAssignment assignment, RemoteAddress address, List<StudentId> students) {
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
}
