package marker.server.watch;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.course.coursefile.Course;
import marker.course.deadline.Member;
import marker.course.github.RepositoryName;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.server.host.Host;

/** The course as it stood at one reading of its files. */
public final class CourseInForce {
    private final Course course;
    private final ServerSettings settings;
    private final Host host;
    private final List<ServedAssignment> assignments;
    private final List<String> warnings;
    private final EnrolledStudents students;
    private final Map<String, List<AssignedRepository>> byRepository;
    private final Map<RepositoryName, Set<String>> byName = new HashMap<>();

    private final Map<String, Set<StudentId>> byAccount = new ConcurrentHashMap<>();

    CourseInForce(
            Course course,
            ServerSettings settings,
            Host host,
            List<ServedAssignment> assignments,
            List<AssignedRepository> allAssigned,
            Collection<String> warnings) {
        this.course = course;
        this.settings = settings;
        this.host = host;
        this.assignments = List.copyOf(assignments);
        this.students = new EnrolledStudents(assignments);
        this.warnings =
                Stream.concat(warnings.stream(), students.warnings().stream()).toList();
        this.byRepository =
                allAssigned.stream().collect(groupingBy(AssignedRepository::repository, LinkedHashMap::new, toList()));
        allAssigned.stream()
                .filter(assigned -> !assigned.isUploaded())
                .forEach(assigned -> RepositoryName.of(assigned.address().toString())
                        .ifPresent(name -> byName.computeIfAbsent(name, key -> new TreeSet<>())
                                .add(assigned.repository())));
    }

    public Course course() {
        return course;
    }

    public ServerSettings settings() {
        return settings;
    }

    public Host host() {
        return host;
    }

    public List<ServedAssignment> assignments() {
        return assignments;
    }

    public Optional<ServedAssignment> assignment(String id) {
        return assignments.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    public EnrolledStudents students() {
        return students;
    }

    /** The students to whom some roster gives this account on the host. */
    public Set<StudentId> studentsKnownAs(String account) {
        return byAccount.computeIfAbsent(
                account,
                name -> assignments.stream()
                        .flatMap(assignment -> assignment.members().find(name).stream())
                        .map(Member::id)
                        .collect(Collectors.toSet()));
    }

    /** About the rosters. */
    public List<String> warnings() {
        return warnings;
    }

    public Set<String> repositories() {
        return byRepository.keySet();
    }

    /** The roster's repositories that a webhook's name means. Only GitLab's longer paths can tell two apart. */
    public List<String> repositoriesNamed(String path) {
        List<String> named =
                RepositoryName.of(path).map(byName::get).map(List::copyOf).orElse(List.of());
        String ending = "/" + path.toLowerCase(Locale.ROOT);
        List<String> exact = named.stream()
                .filter(key -> key.toLowerCase(Locale.ROOT).endsWith(ending))
                .toList();
        boolean nested = path.indexOf('/') != path.lastIndexOf('/');
        return nested ? exact : named;
    }

    public List<AssignedRepository> assignedAt(String repository) {
        return byRepository.getOrDefault(repository, List.of());
    }

    public Optional<AssignedRepository> assigned(String repository, String assignment) {
        return assignedAt(repository).stream()
                .filter(assigned -> assigned.assignment().id().equals(assignment))
                .findFirst();
    }

    /** The student's part in an assignment, even if no repository is theirs. */
    public AssignedRepository assignedTo(ServedAssignment assignment, Member member) {
        return member.repository()
                .flatMap(repository -> assigned(repository, assignment.id()))
                .orElseGet(() -> AssignedRepository.missing(assignment, member.id()));
    }

    /** Whether its commits get statuses. */
    public boolean postsOn(AssignedRepository assigned) {
        return assigned.assignment().setting().enrolment().usesGit()
                && !assigned.isMissing()
                && host.client().answersOn(assigned.address());
    }

    public List<AssignedRepository> assignedIn(ServedAssignment assignment) {
        return repositories().stream()
                .flatMap(repository -> assigned(repository, assignment.id()).stream())
                .toList();
    }

    /** In the course's time zone. */
    public String show(Instant time) {
        return Times.show(time, course.zone());
    }
}
