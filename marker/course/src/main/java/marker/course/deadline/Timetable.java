package marker.course.deadline;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.Deadline;
import marker.course.student.StudentId;

/** What each student must push by when, for one assignment. */
public final class Timetable {
    private final Members members;
    private final List<Due> usual;
    private final Map<StudentId, List<Extension>> extensions;
    private final List<String> warnings;

    private Timetable(Members members, List<Due> usual, List<Extension> extensions, List<String> warnings) {
        this.members = members;
        this.usual = usual;
        this.extensions = extensions.stream().collect(Collectors.groupingBy(Extension::student));
        this.warnings = List.copyOf(warnings);
    }

    /** The {@code tasks} are the ids of all the assignment's. */
    public static Timetable of(Course course, CourseAssignment assignment, List<String> tasks, Members members) {
        List<Due> usual = usual(course, assignment, tasks);
        if (assignment.extensions() == null || usual.isEmpty()) {
            return new Timetable(members, usual, List.of(), List.of());
        }
        ExtensionList list = ExtensionList.read(assignment.extensions(), course, assignment, members, usual);
        return new Timetable(members, usual, list.extensions(), list.warnings());
    }

    /** Every moment at which some student's work stops being on time or being taken, earliest first. */
    public List<Instant> moments() {
        return members.all().stream()
                .flatMap(member -> of(member).stream())
                .flatMap(due -> Stream.of(due.cutoff(), due.closes()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The last of the {@link #moments}, if it is still to come. */
    public Optional<Instant> openUntil(Instant now) {
        return moments().stream().max(Comparator.naturalOrder()).filter(now::isBefore);
    }

    /** Whether late work has no last day, and could still earn some of so many marks. */
    public boolean takesLateWorkWithNoEnd(BigDecimal outOf, Instant now) {
        return members.all().stream()
                .flatMap(member -> of(member).stream())
                .anyMatch(due -> due.late() != null
                        && due.late().days() == null
                        && due.late().apply(outOf, outOf, due.daysLate(now)).signum() > 0);
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<Due> withoutExtensions() {
        return usual;
    }

    /** In the order of the course's deadlines. The longest extension counts, and for all of a group. */
    public List<Due> of(Member member) {
        List<Extension> granted = (member.group().isEmpty() ? List.of(member.id()) : member.group())
                .stream()
                        .flatMap(id -> extensions.getOrDefault(id, List.of()).stream())
                        .toList();
        return usual.stream()
                .map(due -> granted.stream()
                        .filter(extension ->
                                extension.task().isEmpty() || due.tasks().contains(extension.task()))
                        .map(extension -> extension.move().apply(due.time()))
                        .filter(time -> time.isAfter(due.time()))
                        .max(Comparator.naturalOrder())
                        .map(time -> new Due(due.tasks(), time, true, due.grace(), due.late()))
                        .orElse(due))
                .toList();
    }

    private static List<Due> usual(Course course, CourseAssignment assignment, List<String> tasks) {
        Set<String> named = new HashSet<>();
        for (Deadline deadline : assignment.deadlines()) {
            for (String task : deadline.tasks()) {
                if (!tasks.contains(task)) {
                    throw BadInputException.at(
                            course.file(),
                            deadline.line(),
                            "`" + assignment.id() + "` has no task `" + task + "`; " + Spelling.advice(task, tasks));
                }
                named.add(task);
            }
        }
        return assignment.deadlines().stream()
                .map(deadline -> new Due(
                        tasks.stream()
                                .filter(task -> deadline.tasks().isEmpty()
                                        ? !named.contains(task)
                                        : deadline.tasks().contains(task))
                                .toList(),
                        deadline.due(),
                        false,
                        assignment.grace(),
                        assignment.late()))
                .filter(due -> !due.tasks().isEmpty())
                .sorted(Comparator.comparing(Due::time))
                .toList();
    }
}
