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
import marker.course.action.Action;
import marker.course.action.Standing;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.Deadline;
import marker.course.ledger.Ledger;
import marker.course.student.StudentId;

/**
 * What each student must hand in by when, for one assignment. The files are read once. The ledger is read at each call,
 * so an extension or a late day counts at once.
 */
public final class Timetable {
    private final Course course;
    private final CourseAssignment assignment;
    private final Members members;
    private final Ledger ledger;
    private final List<Due> usual;
    private final Map<StudentId, List<Extension>> extensions;
    private final List<String> warnings;
    private volatile Moments moments = new Moments(-1, List.of(), 0);

    /** As they were after one action of the ledger. */
    private record Moments(long lastAction, List<Instant> all, long lastChange) {}

    private Timetable(Course course, CourseAssignment assignment, List<String> tasks, Members members, Ledger ledger) {
        this.course = course;
        this.assignment = assignment;
        this.members = members;
        this.ledger = ledger;
        this.usual = usual(course, assignment, tasks);
        Optional<ExtensionList> list = Optional.ofNullable(assignment.extensions())
                .filter(file -> !usual.isEmpty())
                .map(file -> ExtensionList.read(file, course, assignment, members, usual));
        this.extensions = list.stream()
                .flatMap(each -> each.extensions().stream())
                .collect(Collectors.groupingBy(Extension::student));
        this.warnings = list.map(ExtensionList::warnings).map(List::copyOf).orElse(List.of());
    }

    /** The {@code tasks} are the ids of all the assignment's. The ledger must stay open while this is used. */
    public static Timetable of(
            Course course, CourseAssignment assignment, List<String> tasks, Members members, Ledger ledger) {
        return new Timetable(course, assignment, tasks, members, ledger);
    }

    /**
     * Every moment at which some student's work stops being on time or being taken, or their late days can no longer be
     * spent, earliest first.
     */
    public List<Instant> moments() {
        return current().all();
    }

    /** Rises whenever the ledger moves somebody's deadline, or changes when they handed in. */
    public long lastChange() {
        return current().lastChange();
    }

    private Moments current() {
        long lastAction = ledger.actions().lastId();
        Moments known = moments;
        if (known.lastAction() != lastAction) {
            Standing standing = standing();
            int most = assignment.lateDays().most();
            known = new Moments(
                    lastAction,
                    members.all().stream()
                            .flatMap(member -> Stream.concat(
                                    of(member, standing).stream().flatMap(due -> Stream.of(due.cutoff(), due.closes())),
                                    beforeLateDays(member, standing).stream()
                                            .map(due -> due.after(most).closes())))
                            .distinct()
                            .sorted()
                            .toList(),
                    Stream.of(GrantedExtensions.KIND, LateDays.KIND, GivenTimes.KIND)
                            .flatMap(kind -> standing.all(kind, assignment.id()).stream())
                            .mapToLong(Action::id)
                            .max()
                            .orElse(0));
            moments = known;
        }
        return known;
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

    /** In the order of the course's deadlines. The longest extension counts, late days come on top, and both count for all of a group. */
    public List<Due> of(Member member) {
        return of(member, standing());
    }

    public Members members() {
        return members;
    }

    Course course() {
        return course;
    }

    CourseAssignment assignment() {
        return assignment;
    }

    Ledger ledger() {
        return ledger;
    }

    List<Due> beforeLateDays(Member member, Standing standing) {
        List<Extension> granted = member.team().stream()
                .flatMap(id -> Stream.concat(
                        extensions.getOrDefault(id, List.of()).stream(),
                        GrantedExtensions.of(standing, assignment.id(), id)))
                .toList();
        return usual.stream()
                .map(due -> granted.stream()
                        .filter(extension ->
                                extension.task().isEmpty() || due.tasks().contains(extension.task()))
                        .map(extension -> extension.move().apply(due.time()))
                        .filter(time -> time.isAfter(due.time()))
                        .max(Comparator.naturalOrder())
                        .map(due::extendedTo)
                        .orElse(due))
                .toList();
    }

    private List<Due> of(Member member, Standing standing) {
        int days = LateDays.spentBy(member, assignment.id(), standing);
        return beforeLateDays(member, standing).stream()
                .map(due -> due.after(days))
                .toList();
    }

    private Standing standing() {
        return ledger.actions().standing();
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
                        assignment.late(),
                        0))
                .filter(due -> !due.tasks().isEmpty())
                .sorted(Comparator.comparing(Due::time))
                .toList();
    }
}
