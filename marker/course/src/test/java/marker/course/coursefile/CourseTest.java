package marker.course.coursefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTest {
    private static final String MINIMAL = """
            roster: roster.csv
            timezone: Europe/London
            github:
              api: https://api.github.com
            assignments:
              - path: one
                deadline: 2027-01-19 17:00
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void files() throws IOException {
        Folders.write(folder.resolve("roster.csv"), "");
        Folders.write(folder.resolve("one/assignment.yaml"), "id: docdiff\nparts: not read\n");
        Files.createDirectory(folder.resolve("two"));
    }

    @Test
    void anAssignmentsKeysWinOverTheCourses() throws IOException {
        Course course = read(
                "grace: 5 minutes\nlate: {cap: 40%}\n" + MINIMAL
                        + "  - {path: two, deadline: 2027-06-01 17:00, late: none, grace: 0, organisation: class, folder: ./cw2/}\n");
        CourseAssignment one = course.select("ONE").get(0);
        assertThat(one.id()).isEqualTo("docdiff");
        assertThat(one.deadlines().get(0).due().toInstant()).hasToString("2027-01-19T17:00:00Z");
        assertThat(one.grace()).hasMinutes(5);
        assertThat(one.late().describe()).isEqualTo("a cap of 40% of the maximum");
        assertThat(one.enrolment().roster()).isEqualTo(folder.resolve("roster.csv"));

        CourseAssignment two = course.select("two").get(0);
        assertThat(two.deadlines().get(0).due().toInstant()).hasToString("2027-06-01T16:00:00Z");
        assertThat(two.grace()).isZero();
        assertThat(two.late()).isNull();
        assertThat(two.enrolment().roster()).isNull();
        assertThat(two.folder()).isEqualTo("cw2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-19T17:00:00       | 2027-01-19T17:00:00Z
            2027-01-19T17:00:00+01:00 | 2027-01-19T16:00:00Z
            19/01/2027 17:00          | 2027-01-19T17:00:00Z
            01.02.2027 17.00          | 2027-02-01T17:00:00Z
            19 January 2027 5pm       | 2027-01-19T17:00:00Z
            Jan 19, 2027 12:30 AM     | 2027-01-19T00:30:00Z
            2027-01-19 24:00          | 2027-01-20T00:00:00Z
            2027-10-31 01:30 +00:00   | 2027-10-31T01:30:00Z
            """)
    void aDeadlineIsReadAsPeopleWriteIt(String written, String moment) throws IOException {
        Course course = read(MINIMAL.replace("2027-01-19 17:00", written));
        assertThat(course.assignments().get(0).deadlines().get(0).due().toInstant())
                .hasToString(moment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Europe/London           | Europe/Londn                     | 2: | did you mean `Europe/London`?
            Europe/London           | BST                              | 2: | not the name of a time zone
            timezone: Europe/London | format: 1                        | 7: | has no time zone
            timezone: Europe/London | format: 2                        | 2: | upgrade
            roster.csv              | missing.csv                      | 1: | does not exist
            https://                | https://user:secret@             | 4: | with no password
            deadline:               | dedline:                         | 7: | did you mean `deadline`?
            2027-01-19 17:00        | 2027-01-19                       | 7: | no time of day
            2027-01-19 17:00        | 01/02/2027 17:00                 | 7: | ambiguous
            2027-01-19 17:00        | 2027-03-28 01:30                 | 7: | does not exist
            2027-01-19 17:00        | 2027-10-31 01:30                 | 7: | happens twice
            17:00                   | 17:00~    late: {per-day: 10}    | 8: | `10%`
            17:00                   | 17:00~    grace: 5               | 8: | `5m`
            17:00                   | 17:00~    folder: ../other       | 8: | inside the repository
            17:00                   | 17:00~  - path: one              | 8: | already on line 6
            17:00                   | 17:00~    worksheet: Grades.csv  | 8: | goes with `submissions`
            17:00                   | 17:00~    late-days: 2           | 8: | budget at the top
            17:00                   | 17:00~late-days: 1.5             | 8: | a whole number
            17:00                   | 17:00~uploads: {max-size: 1 GB}  | 8: | 200 MB at most
            17:00                   | 17:00~    brief: two             | 8: | must be one file
            17:00                   | 17:00~    uploads: true~    submissions: a.zip | 8: | not both
            17:00                   | 17:00~    branch: main~    uploads: true | 8: | is for repositories
            """)
    void aFaultIsNamedWithItsLine(String piece, String fault, String line, String message) {
        assertThatThrownBy(() -> read(MINIMAL.replace(piece, fault.replace('~', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("course.yaml:" + line, message)
                .hasMessageNotContaining("secret");
    }

    @Test
    void anAssignmentMayBeHandedInAnotherWayThanTheRest() throws IOException {
        List<CourseAssignment> all = read("uploads: {max-size: 5\u00A0MB}\nlate-days: {budget: 5, per-assignment: 2}\n"
                        + MINIMAL + "  - {path: two, submissions: later.zip, brief: 'https://example.edu/a brief'}\n")
                .assignments();

        assertThat(all.get(0).enrolment().uploads()).isEqualTo(new Uploads(5 << 20, 1000));
        assertThat(all.get(0).lateDays()).isEqualTo(new LateDayLimits(5, 2));
        assertThat(all.get(1).enrolment().uploads()).isNull();
        assertThat(all.get(1).enrolment().download().files()).containsExactly(folder.resolve("later.zip"));
        assertThat(all.get(1).lateDays().most()).as("with no deadline").isZero();
        assertThat(all.get(1).brief().address()).hasToString("https://example.edu/a%20brief");
    }

    @Test
    void theSchemaHasTheReadersKeys() throws IOException {
        JsonNode schema = new ObjectMapper()
                .readTree(Path.of(System.getProperty("project.root"), "docs/schemas/course.schema.json")
                        .toFile());
        Map.of(
                        "",
                        CourseReader.KEYS,
                        "/$defs/assignment",
                        CourseReader.ASSIGNMENT_KEYS,
                        "/properties/github",
                        CourseReader.GITHUB_KEYS)
                .forEach((pointer, keys) -> assertThat(
                                schema.at(pointer + "/properties").fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrder(keys));
    }

    private Course read(String yaml) throws IOException {
        return Course.read(Folders.write(folder.resolve("course.yaml"), yaml));
    }
}
