package marker.course.deadline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marker.common.MarkingException;
import marker.course.git.RemoteAddress;
import marker.course.roster.Roster;
import marker.course.student.StudentId;

/**
 * A student on a course.
 *
 * @param base where a relative path to a repository starts from
 * @param group all who work together, this student included; empty for one who works alone
 */
public record Member(Roster.Entry entry, Path base, List<StudentId> group) {
    public Member {
        group = List.copyOf(group);
    }

    public StudentId id() {
        return entry.student();
    }

    /** An address of no use is a {@link MarkingException}, and this student's error alone. */
    public RemoteAddress address() {
        return entry.address(base);
    }

    /** The ledger's name for the repository, if the address is of use. */
    public Optional<String> repository() {
        try {
            return Optional.of(address().key());
        } catch (MarkingException unusable) {
            return Optional.empty();
        }
    }
}
