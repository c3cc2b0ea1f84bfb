package marker.server.watch;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.deadline.Member;
import marker.course.roster.Detail;
import marker.course.student.StudentId;

/**
 * One student, across the assignments of a course.
 *
 * @param keys all that a link to their home page may be stored under
 * @param byAssignment a download with no roster may give them another id in each
 */
public record Enrolled(StudentId id, Set<StudentId> keys, Map<String, Member> byAssignment) {

    public Optional<Member> in(ServedAssignment assignment) {
        return Optional.ofNullable(byAssignment.get(assignment.id()));
    }

    public Set<StudentId> ids() {
        return Stream.concat(keys.stream(), byAssignment.values().stream().map(Member::id))
                .collect(toSet());
    }

    /** Empty if no roster gives one. */
    public String detail(Detail detail) {
        return byAssignment.values().stream()
                .map(member -> member.entry().detail(detail))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
