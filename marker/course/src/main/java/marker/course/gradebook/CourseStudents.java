package marker.course.gradebook;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.course.coursefile.Course;
import marker.course.ledger.Ledger;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** Joins the cohorts of a course's assignments: by id, or else by an address or a number that only one student has. */
final class CourseStudents {
    /** One student of the course. */
    static final class Joined {
        final StudentId id;

        /** The id that each assignment has for them. */
        final Map<String, String> ids = new HashMap<>();

        Identities.Identity identity = Identities.Identity.UNKNOWN;

        private final Set<Path> rosters = new HashSet<>();

        private Joined(StudentId id) {
            this.id = id;
        }
    }

    private final Map<String, Set<Joined>> byId = new HashMap<>();
    private final Map<String, Set<Joined>> byKey = new HashMap<>();

    private CourseStudents() {}

    /** In the order of their ids, which are a roster's where there is one. {@code cohorts} is in the course's order. */
    static List<Joined> of(Course course, Map<String, List<String>> cohorts, Ledger ledger) {
        Map<String, Path> rosters = new HashMap<>();
        course.assignments()
                .forEach(each -> rosters.put(each.id(), each.enrolment().roster()));
        CourseStudents all = new CourseStudents();
        cohorts.entrySet().stream()
                .sorted(Comparator.comparing(
                        cohort -> !Identities.of(ledger, cohort.getKey()).fromRoster()))
                .forEach(cohort -> all.add(
                        cohort.getKey(),
                        rosters.get(cohort.getKey()),
                        cohort.getValue(),
                        Identities.of(ledger, cohort.getKey())));
        return all.byId.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted(Comparator.comparing(student -> student.id))
                .toList();
    }

    private void add(String assignment, @Nullable Path roster, List<String> cohort, Identities identities) {
        Map<String, Long> holders = cohort.stream()
                .flatMap(student -> identities.of(student).keys())
                .collect(groupingBy(key -> key, Collectors.counting()));
        // Those with a known id come first, so that no address takes their place.
        for (String student : cohort.stream()
                .sorted(Comparator.comparing(student -> !byId.containsKey(keyOf(student))))
                .toList()) {
            Identities.Identity identity = identities.of(student);
            Set<Joined> sameId = byId.computeIfAbsent(keyOf(student), unused -> new LinkedHashSet<>());
            StudentId id = new StudentId(student);
            Joined joined = Stream.concat(
                            sameId.stream()
                                    .filter(known -> known.rosters.contains(roster)
                                            || !identity.isAnotherPersonThan(known.identity)),
                            identity.keys()
                                    .filter(key -> holders.getOrDefault(key, 0L) == 1)
                                    .map(key -> byKey.getOrDefault(key, Set.of()))
                                    .filter(owners -> owners.size() == 1)
                                    .flatMap(Set::stream))
                    .filter(known -> !known.ids.containsKey(assignment))
                    .findFirst()
                    .orElseGet(() -> new Joined(sameId.isEmpty() ? id : identity.qualify(id)));
            joined.ids.put(assignment, student);
            joined.identity = joined.identity.or(identity);
            Stream.ofNullable(roster).forEach(joined.rosters::add);
            sameId.add(joined);
            identity.keys()
                    .forEach(key -> byKey.computeIfAbsent(key, unused -> new HashSet<>())
                            .add(joined));
        }
    }

    /** Two rosters may spell an id differently. */
    private static String keyOf(String student) {
        return new StudentId(student).collisionKey();
    }
}
