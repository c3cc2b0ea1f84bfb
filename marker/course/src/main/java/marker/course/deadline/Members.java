package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.Enrolment;
import marker.course.github.GitHub;
import marker.course.ledger.Ledger;
import marker.course.ledger.ResultInputs;
import marker.course.roster.Detail;
import marker.course.roster.Organisation;
import marker.course.roster.RepositoryPattern;
import marker.course.roster.Roster;
import marker.course.student.Names;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** The students of one assignment. Those who share a repository and the roster's `group` are a group. */
public final class Members {
    private final Roster roster;
    private final Map<StudentId, Member> members = new TreeMap<>();

    private Members(Roster roster, Path base) {
        this.roster = roster;
        Map<String, List<Roster.Entry>> groups = roster.entries().stream()
                .collect(Collectors.groupingBy(entry -> groupOf(new Member(entry, base, List.of()))));
        for (List<Roster.Entry> group : groups.values()) {
            List<StudentId> ids = group.size() == 1
                    ? List.of()
                    : group.stream().map(Roster.Entry::student).sorted().toList();
            group.forEach(entry -> members.put(entry.student(), new Member(entry, base, ids)));
        }
    }

    /** GitHub is asked only for an organisation's repositories. {@code id} fills {assignment} in a pattern or prefix. */
    public static Members of(CourseAssignment assignment, String id, GitHub github) {
        Enrolment enrolment = assignment.enrolment();
        Path file = enrolment.roster();
        if (file == null) {
            String prefix = enrolment.prefix().replace("{assignment}", id);
            return new Members(
                    new Organisation(requireNonNull(enrolment.organisation()), prefix).roster(github), Path.of(""));
        }
        return onRoster(enrolment, file, id);
    }

    /** Empty for an organisation, whose list would need the network. */
    public static Optional<Members> onRoster(CourseAssignment assignment) {
        Enrolment enrolment = assignment.enrolment();
        return Optional.ofNullable(enrolment.roster()).map(file -> onRoster(enrolment, file, assignment.id()));
    }

    private static Members onRoster(Enrolment enrolment, Path file, String id) {
        RepositoryPattern pattern = enrolment.repositories() == null
                ? null
                : RepositoryPattern.parse(enrolment.repositories()).with("assignment", id);
        return new Members(
                Roster.read(file, pattern), requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** The same, with those whose repositories the ledger knows and the organisation no longer lists. */
    public static Members of(CourseAssignment assignment, String id, GitHub github, Ledger ledger) {
        Members listed = of(assignment, id, github);
        return assignment.enrolment().roster() == null
                ? new Members(VanishedRepositories.addedTo(listed.roster, ledger), Path.of(""))
                : listed;
    }

    /** In the order of their ids. */
    public List<Member> all() {
        return List.copyOf(members.values());
    }

    public Member get(StudentId id) {
        return requireNonNull(members.get(id));
    }

    /** By id, e-mail address, username or number, or by an id whose leading zeros a spreadsheet has dropped. */
    public Optional<Member> find(String text) {
        return roster.find(text).map(entry -> get(entry.student())).or(() -> {
            List<Member> alike = members.values().stream()
                    .filter(member ->
                            text.matches("\\d+") && unpadded(member.id().text()).equals(unpadded(text)))
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        });
    }

    /**
     * Whether a result from that repository is still the student's. If the roster now gives them no address of use, it
     * is, unless the repository has become another's. With no repository on record, nothing says otherwise.
     */
    public boolean isTheirs(StudentId student, @Nullable String repository) {
        return repository == null
                || Optional.ofNullable(members.get(student))
                        .flatMap(Member::repository)
                        .map(now -> ResultInputs.sameRepository(repository, now))
                        .orElseGet(() -> members.values().stream()
                                .noneMatch(other -> other.repository().equals(Optional.of(repository))));
    }

    public Names names() {
        return roster.names();
    }

    public List<String> warnings() {
        return roster.warnings();
    }

    private static String groupOf(Member member) {
        String name = member.entry().detail(Detail.GROUP).toLowerCase(Locale.ROOT);
        return member.repository()
                .filter(repository -> !name.isEmpty())
                .map(repository -> repository + "\n" + name)
                .orElse(member.id().text());
    }

    private static String unpadded(String id) {
        return id.replaceFirst("^0+", "");
    }
}
