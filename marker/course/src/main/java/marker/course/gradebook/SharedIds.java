package marker.course.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import marker.common.Reasons;
import marker.course.coursefile.CourseAssignment;
import marker.course.gradebook.Identities.Identity;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** The ids that two assignments give to different people. */
public final class SharedIds {
    private record Row(@Nullable Path roster, Identity identity) {
        boolean isAnotherPersonThan(Row other) {
            return (roster == null || !roster.equals(other.roster)) && identity.isAnotherPersonThan(other.identity);
        }
    }

    private final Map<StudentId, List<Row>> rows = new HashMap<>();
    private final Set<StudentId> shared = new TreeSet<>();

    public void add(CourseAssignment assignment, Roster.Entry entry) {
        Row row = new Row(assignment.enrolment().roster(), Identity.of(entry));
        List<Row> earlier = rows.computeIfAbsent(entry.student(), id -> new ArrayList<>());
        if (earlier.stream().anyMatch(row::isAnotherPersonThan)) {
            shared.add(entry.student());
        }
        earlier.add(row);
    }

    public boolean has(StudentId id) {
        return shared.contains(id);
    }

    /** Nothing shows whose an older link under a shared id is, so neither person keeps the id. */
    public StudentId keyOf(Roster.Entry entry) {
        return has(entry.student()) ? Identity.of(entry).qualify(entry.student()) : entry.student();
    }

    /** For staff; empty if there are none. */
    public Optional<String> inWords() {
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "These ids have different addresses in different assignments, and so are taken for different people: "
                                + Reasons.some(
                                        shared.stream().map(StudentId::toString).toList())
                                + ". Give one student one address, and two students two ids.");
    }
}
