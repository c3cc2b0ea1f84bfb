package marker.course.cohort;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import marker.course.student.Student;
import marker.engine.submission.FileKinds;

/**
 * Finds the groups in a download from Moodle before 4.1, which has a copy of a group's work for each member, as
 * {@code Group-Member_31}. Any name may hold hyphens, and a wrong guess would hide copying, so names and files must agree.
 */
final class GroupCopies {
    /** A hyphen that a person's name may follow, as it does not in {@code Lab-1} or {@code Lab-A}. */
    private static final Pattern BEFORE_A_MEMBER = Pattern.compile("(?<=.)-(?=\\p{L}[^-])");

    /** Moodle puts a group before every name. If some have none, two alike may be Anne-Marie and Anne-Laure. */
    private static final int FEWEST_AMONG_SINGLE_STUDENTS = 3;

    /** {@code groups} are those that the name may start with, the longest first. */
    private record Copy(Student student, String name, List<String> groups) {
        static Copy of(Student student, String name) {
            return new Copy(
                    student,
                    name,
                    BEFORE_A_MEMBER
                            .matcher(name)
                            .results()
                            .map(hyphen -> name.substring(0, hyphen.start()))
                            .sorted(Comparator.reverseOrder())
                            .toList());
        }
    }

    private final Map<Student, String> digests = new HashMap<>();
    private final Map<String, List<Copy>> candidates = new HashMap<>();

    private GroupCopies() {}

    /** Those with two or more members. It reads only the work of students whose names start alike. */
    static List<List<Student>> among(List<Student> students, Function<String, Optional<MoodleName>> names) {
        List<Copy> copies = students.stream()
                .flatMap(student ->
                        names.apply(student.id().text()).map(name -> Copy.of(student, name.owner())).stream())
                .toList();
        int fewest = copies.stream().allMatch(copy -> copy.name().contains("-")) ? 2 : FEWEST_AMONG_SINGLE_STUDENTS;
        return new GroupCopies()
                        .groupsAmong(copies.stream()
                                .filter(copy -> !copy.groups().isEmpty())
                                .toList())
                        .stream()
                        .filter(group -> group.size() >= fewest)
                        .map(group -> group.stream().map(Copy::student).toList())
                        .toList();
    }

    private List<List<Copy>> groupsAmong(List<Copy> copies) {
        for (Copy copy : copies) {
            copy.groups()
                    .forEach(group -> candidates
                            .computeIfAbsent(group, name -> new ArrayList<>())
                            .add(copy));
        }
        List<List<Copy>> groups = new ArrayList<>();
        copies.stream().collect(groupingBy(this::groupOf)).forEach((group, named) -> {
            if (named.size() > 1) {
                named.stream().collect(groupingBy(this::digestOf)).values().stream()
                        .filter(alike -> areMembers(alike, group, named.size()))
                        .forEach(groups::add);
            }
        });
        return groups;
    }

    /** Staff may have mended one copy. But if most differ, or are not named as people are, these are `Team-Red` and `Team-Blue`. */
    private static boolean areMembers(List<Copy> alike, String group, int named) {
        return alike.size() == named
                || (2 * alike.size() > named
                        && alike.stream().allMatch(copy -> copy.name().indexOf(' ', group.length()) > 0));
    }

    /** The longest start of its name that another copy of the same work has. */
    private String groupOf(Copy copy) {
        return copy.groups().stream()
                .filter(group -> requireNonNull(candidates.get(group)).stream()
                        .anyMatch(
                                other -> !other.equals(copy) && digestOf(other).equals(digestOf(copy))))
                .findFirst()
                .orElse(copy.groups().get(0));
    }

    private String digestOf(Copy copy) {
        return digests.computeIfAbsent(copy.student(), student -> {
            try {
                return student.source()
                        .read(FileKinds::isWorthReading)
                        .submission()
                        .digest();
            } catch (IOException | RuntimeException e) {
                // Marking meets the same failure, and reports it.
                return student.id().text();
            }
        });
    }
}
