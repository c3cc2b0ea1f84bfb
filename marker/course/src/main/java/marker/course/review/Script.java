package marker.course.review;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import marker.engine.result.Status;

/**
 * One piece of work that a person marks: a student's, or a group's.
 *
 * @param code stands for it in addresses, and for the students in anonymous marking
 * @param students all who handed it in. The first is the one whose result and marking are read
 * @param work the digest of what a marker reads
 * @param checked what its checks earned
 * @param mistakes the signature of each task that it fails in a way that others could share, by the task's id
 */
public record Script(
        String code,
        List<String> students,
        Status status,
        String work,
        BigDecimal checked,
        Map<String, String> mistakes) {
    public String student() {
        return students.get(0);
    }
}
