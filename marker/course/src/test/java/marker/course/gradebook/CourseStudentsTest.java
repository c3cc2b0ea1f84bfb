package marker.course.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.ledger.Ledger;
import marker.course.roster.Roster;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseStudentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other.csv  | 1,second@example.org,Second | 1 {a=1}; 1 (second@example.org) {b=1}
            other.csv  | 1,FIRST@example.org,        | 1 {a=1, b=1}
            other.csv  | 1,,                         | 1 {a=1, b=1}
            other.csv  | 1,new@example.org,First     | 1 {a=1, b=1}
            roster.csv | 1,new@example.org,          | 1 {a=1, b=1}
            """)
    void oneIdIsTwoPeopleOnlyIfTwoRostersDisagreeOnWhoItIs(
            String roster, String row, String expected, @TempDir Path folder) throws IOException {
        for (String name : List.of("roster.csv", "other.csv")) {
            Files.writeString(folder.resolve(name), "student\n1\n");
        }
        Files.createDirectories(folder.resolve("a"));
        Files.createDirectories(folder.resolve("b"));
        Course course = Course.read(Files.writeString(folder.resolve("course.yaml"), """
                uploads: true
                assignments: [{path: a, roster: roster.csv}, {path: b, roster: %s}]
                """.formatted(roster)));
        Map<String, List<String>> cohorts = new LinkedHashMap<>();
        try (Ledger ledger = Ledger.open(folder.resolve("out"))) {
            for (CourseAssignment assignment : course.assignments()) {
                Path listed = Files.writeString(
                        folder.resolve("listed.csv"),
                        "student,email,name\n" + (cohorts.isEmpty() ? "1,first@example.org,First" : row) + "\n");
                Identities.record(ledger, assignment, Roster.readPeople(listed).entries());
                cohorts.put(assignment.id(), List.of("1"));
            }

            assertThat(CourseStudents.of(course, cohorts, ledger))
                    .map(student -> student.id + " " + new TreeMap<>(student.ids))
                    .containsExactly(expected.split("; ", -1));
        }
    }
}
