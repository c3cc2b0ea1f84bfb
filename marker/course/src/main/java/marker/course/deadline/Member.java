package marker.course.deadline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marker.common.MarkingException;
import marker.course.git.RemoteAddress;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/**
 * A student on a course.
 *
 * @param base where a relative path to a repository starts from
 * @param group all who work together, this student included; empty for one who works alone
 * @param kept the repository in which the marker keeps their work; null if they have their own
 */
public record Member(
        Roster.Entry entry,
        Path base,
        List<StudentId> group,
        @Nullable RemoteAddress kept,
        boolean isDownloaded) {
    public Member {
        group = List.copyOf(group);
    }

    public StudentId id() {
        return entry.student();
    }

    /** The group, or the student alone. */
    public List<StudentId> team() {
        return group.isEmpty() ? List.of(id()) : group;
    }

    /** False for one who is still waiting for {@code marker distribute}, or whose row of the roster is not complete. */
    public boolean hasRepository() {
        return kept != null || !entry.repository().isEmpty();
    }

    /** An address of no use is a {@link MarkingException}, and this student's error alone. */
    public RemoteAddress address() {
        if (isDownloaded) {
            throw new MarkingException(
                    "This assignment's work comes from a download, so it has no repositories and no commits.");
        }
        return kept == null ? entry.address(base) : kept;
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
