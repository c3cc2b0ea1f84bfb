package marker.course.cohort;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import marker.course.git.Mirrors;
import marker.course.roster.Roster;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;

/** The students of a roster, each read through a mirror of their repository. */
final class RosterCohort {
    private RosterCohort() {}

    private record Repository(Roster.Entry entry, Path base, Mirrors mirrors) implements Student.Source {
        @Override
        public Snapshot read(Predicate<String> wanted) throws IOException {
            return mirrors.fetch(entry.address(base), wanted);
        }

        @Override
        public Optional<String> secondRepository() throws IOException {
            return mirrors.of(entry.address(base)).secondRepository();
        }
    }

    static Listing list(Path file, Roster roster, Mirrors mirrors) {
        Path base = requireNonNull(file.toAbsolutePath().getParent());
        // Students may have typed the addresses, so a bad one comes to light as one student's error.
        List<Student> students = roster.entries().stream()
                .map(entry -> new Student(entry.student(), new Repository(entry, base, mirrors)))
                .toList();
        Map<StudentId, String> repositories = new HashMap<>();
        roster.entries()
                .forEach(entry -> entry.place(base).ifPresent(place -> repositories.put(entry.student(), place)));
        return new Listing(
                students, List.of(), roster.warnings(), repositories, roster.names(), false, Map.of(), mirrors::close);
    }
}
