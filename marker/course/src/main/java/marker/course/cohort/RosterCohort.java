package marker.course.cohort;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.course.git.Mirrors;
import marker.course.git.RemoteAddress;
import marker.course.roster.Roster;
import marker.course.student.Student;
import marker.course.text.Reasons;
import marker.engine.support.MarkingException;

/** The students of a roster, each read through a mirror of their repository. */
final class RosterCohort {
    private RosterCohort() {}

    static Listing list(Path file, Mirrors mirrors) {
        Roster roster = Roster.read(file);
        Path base = requireNonNull(file.toAbsolutePath().getParent());
        List<Student> students = new ArrayList<>();
        Map<String, List<String>> owners = new LinkedHashMap<>();
        for (Roster.Entry entry : roster.entries()) {
            try {
                RemoteAddress address = RemoteAddress.parse(entry.repository(), base);
                students.add(new Student(entry.student(), wanted -> mirrors.fetch(address, wanted)));
                owners.computeIfAbsent(address.toString().replaceFirst("/?\\.git$", ""), key -> new ArrayList<>())
                        .add(entry.student().text());
            } catch (MarkingException unusable) {
                // Students may have typed the addresses, so a bad one is one student's error.
                students.add(new Student(entry.student(), wanted -> {
                    throw unusable;
                }));
            }
        }
        List<String> warnings = new ArrayList<>(roster.warnings());
        owners.forEach((address, ids) -> {
            if (ids.size() > 1) {
                warnings.add("The roster gives the same repository, " + address + ", for " + Reasons.some(ids) + ".");
            }
        });
        return new Listing(students, List.of(), warnings, mirrors::close);
    }
}
