package marker.server.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import marker.common.Reasons;
import marker.course.deadline.Member;
import marker.course.gradebook.Identities.Identity;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** The ids that two assignments give to different people. Nothing shows whose an older link is, so neither keeps it. */
final class SharedIds {
    private record Row(@Nullable Path roster, Identity identity) {
        boolean isAnotherPersonThan(Row other) {
            return (roster == null || !roster.equals(other.roster)) && identity.isAnotherPersonThan(other.identity);
        }
    }

    private final Set<StudentId> shared = new TreeSet<>();

    SharedIds(List<ServedAssignment> assignments) {
        Map<StudentId, List<Row>> rows = new HashMap<>();
        for (ServedAssignment assignment : assignments) {
            for (Member member : assignment.members().all()) {
                Row row = new Row(assignment.setting().enrolment().roster(), Identity.of(member.entry()));
                List<Row> earlier = rows.computeIfAbsent(member.id(), id -> new ArrayList<>());
                if (earlier.stream().anyMatch(row::isAnotherPersonThan)) {
                    shared.add(member.id());
                }
                earlier.add(row);
            }
        }
    }

    StudentId keyOf(Member member) {
        return shared.contains(member.id()) ? Identity.of(member.entry()).qualify(member.id()) : member.id();
    }

    Optional<String> warning() {
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "These ids have different addresses in different assignments, so each address has its own home page: "
                                + Reasons.some(
                                        shared.stream().map(StudentId::toString).toList())
                                + ". Give one student one address, and two students two ids.");
    }
}
