package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.coursefile.Course;
import marker.course.deadline.ActivityLog;
import marker.course.deadline.CourseRun;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.gradebook.Gradebook;
import marker.course.hand.Hold;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;
import marker.course.review.MarkedAssignment;
import marker.course.review.Overrides;
import marker.course.testing.Folders;
import marker.course.testing.HandMarker;
import marker.course.testing.SkippingClock;
import marker.course.testing.WordMarker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A course of `words`, out of 10 and worth 30%, and `essay`, out of 20 and worth 70%, half of it by hand. They come from
 * Moodle, which numbers the students afresh for each.
 */
@Tag("slow")
class CourseExportTest {
    private static final String HOSTILE = "=1+1 <script>alert(1)</script> ]]> & \"quoted\"";
    private static final Author STAFF = new Author("staff", HOSTILE);
    private static final List<String> STUDENTS = List.of("Done", "Waiting", "Held", "Absent");

    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void aMarkedCourse() throws IOException {
        out = folder.resolve("out");
        file = Folders.write(folder.resolve("course.yaml"), """
                timezone: UTC
                out: out
                assignments:
                  - {path: words, weight: 30, deadline: 2025-03-28 17:00, submissions: words-work, worksheet: words.csv}
                  - {path: essay, weight: 70, deadline: 2025-03-28 17:00, submissions: essay-work, worksheet: essay.csv}
                """);
        handIn("words", 10, 10, "second");
        handIn("essay", 20, 20, "first second");
        worksheet("total.csv", 30, 100);
        Folders.write(
                folder.resolve("canvas.csv"),
                "Student,ID,SIS Login ID,Section,Essay (1),Course total (2)\nPoints Possible,,,,20,100\n"
                        + STUDENTS.stream()
                                .map(name -> name + "," + name.length() + name.charAt(0) % 10 + "," + name
                                        + "@example.edu,A,,\n")
                                .collect(joining()));
        try (Ledger ledger = Ledger.open(out)) {
            mark(ledger, new WordMarker());
            mark(ledger, new HandMarker("essay"));
            MarkedAssignment essay = MarkedAssignment.of(ledger, "essay", null);
            new Overrides(essay, "Done_20").setTask("design", "3.33", STAFF);
            new Overrides(essay, "Held_22").setTask("design", "10", STAFF);
            ledger.actions().record(Hold.KIND, Scope.of("essay", "Held_22"), new Hold(true), STAFF);
        }
    }

    /** 30 x 9.5/10 + 70 x 13.33/20 = 28.5 + 46.655, which rounds up; and 28.5 + 70. */
    @Test
    void theGradebookJoinsStudentsByAddressAndCatchesUpWithTheLedger() throws IOException {
        Cli done = Cli.inThisJvm("export", "moodle-gradebook", file);

        assertThat(out.resolve("gradebook.csv")).content().isEqualTo("""
                student,words,essay,total
                Absent_13,0,0,0
                Done_10,9.5,13.33,75.16
                Held_12,9.5,20,98.5
                Waiting_11,9.5,,
                """);
        assertThat(out.resolve("export/moodle-gradebook.csv")).content(UTF_8).isEqualTo("""
                \uFEFFEmail address,Student,Words,Essay,Course total
                Absent@example.edu,Absent_13,0,0,0
                Done@example.edu,Done_10,9.5,13.33,75.16
                Held@example.edu,Held_12,9.5,,
                Waiting@example.edu,Waiting_11,9.5,,
                """);
        assertThat(done.exit()).isOne();
        assertThat(done.out())
                .contains(
                        "[essay: awaiting marking] (1): Waiting_11",
                        "Held back from the release, so no mark was exported (1): Held_12");
    }

    @Test
    void onlyAWholeTotalReachesMoodleAndCanvas() throws IOException {
        Cli.inThisJvm("export", "moodle", file, folder.resolve("total.csv"));
        Cli.inThisJvm("export", "canvas", file, folder.resolve("canvas.csv"));

        assertThat(column(out.resolve("export/moodle-worksheet.csv"), 4)).containsExactly("75.16", "", "", "0");
        assertThat(out.resolve("export/moodle-worksheet.csv"))
                .content(UTF_8)
                .contains("Weighted course total: 75.16 out of 100. [Words 9.5/10 for 30%, Essay 13.33/20 for 70%]");
        assertThat(column(out.resolve("export/canvas-gradebook.csv"), 4)).containsExactly("100", "75.16", "0");
    }

    @Test
    void noFormatHasAMarkThatIsAwaitedOrHeldAndCommentsStayText() throws Exception {
        Path reports = out.resolve("essay");
        Path exported = reports.resolve("export");
        for (String format :
                List.of("moodle essay.csv", "moodle-feedback essay.csv", "canvas canvas.csv", "gradescope", "junit")) {
            String[] words = format.split(" ", -1);
            Cli done = Cli.inThisJvm(Stream.concat(
                            Stream.of("export", words[0], reports),
                            Stream.of(words).skip(1).map(folder::resolve))
                    .toArray());
            assertThat(done.exit()).as(done.err()).isOne();
            assertThat(done.out())
                    .contains(
                            "not finished, so no mark was exported (1): Waiting_21",
                            "(1): Held_22",
                            "Exported 2 students");
        }

        assertThat(column(exported.resolve("moodle-worksheet.csv"), 4)).containsExactly("13.33", "", "", "0");
        assertThat(exported.resolve("moodle-worksheet.csv"))
                .content(UTF_8)
                .contains("Marked by staff and by checks: 13.33 out of 20.")
                .doesNotContain("<script>");
        assertThat(column(exported.resolve("canvas-gradebook.csv"), 4)).containsExactly("20", "13.33", "0");
        try (ZipFile zip = new ZipFile(exported.resolve("moodle-feedback.zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().split("_", -1)[0]))
                    .containsExactly("Done", "Absent");
            assertThat(new String(
                            zip.getInputStream(zip.entries().nextElement()).readAllBytes(), UTF_8))
                    .contains("&lt;script&gt;alert(1)")
                    .doesNotContain("<script>alert");
        }
        assertThat(exported.resolve("gradescope").toFile().list()).containsExactlyInAnyOrder("Done_20", "Absent_23");
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(exported.resolve("junit.xml").toFile());
        assertThat(xml.getDocumentElement().getTextContent()).contains(HOSTILE);
        assertThat(exported.resolve("junit.xml"))
                .content(UTF_8)
                .doesNotContain("Held_22")
                .containsPattern("(?s)value=\"awaiting-marking\".{0,30}name=\"mark\" value=\"\"");
    }

    @Test
    void gradescopeShowsWhatStaffDecidedOnlyAfterPublication() throws IOException {
        Cli.inThisJvm("override", file, "Done_20", "--assignment", "essay", "--mark", "17.77", "--reason", "On appeal.")
                .succeeded();
        Path json = folder.resolve("results.json");
        Cli.inThisJvm("export", "gradescope", out.resolve("essay"), "--student", "Done_20", "--out", json)
                .succeeded();

        JsonNode results = new ObjectMapper().readTree(json.toFile());
        Map<String, String> shown =
                new HashMap<>(Map.of("visible", results.get("output").asText()));
        results.get("tests")
                .forEach(test -> shown.merge(
                        test.get("visibility").asText(),
                        test.get("output").asText() + test.path("score").asText(),
                        String::concat));
        assertThat(shown.get("after_published")).contains(HOSTILE, "3.33", "17.77");
        assertThat(shown.get("visible")).doesNotContain("script", "3.33", "17.77", "appeal");
        assertThat(results.get("test_output_format").asText()).isEqualTo("text");
    }

    @Test
    void aTotalIsNotExportedByMistakeOrFromOldMarksInSilence() throws IOException {
        assertThat(Cli.inThisJvm("export", "moodle", file, folder.resolve("essay.csv"))
                        .err())
                .contains("is the worksheet of `essay`");
        assertThat(Cli.inThisJvm("export", "junit", file).err()).contains("for one assignment");
        Files.writeString(file, Files.readString(file).replace("30, deadline: 2025-03-28", "30, deadline: 2025-03-27"));
        assertThat(Cli.inThisJvm("export", "moodle-gradebook", file).out())
                .contains("changed since `words` was last marked");
        Files.writeString(file, Files.readString(file).replaceAll("weight: \\d+, ", ""));
        assertThat(Cli.inThisJvm("export", "moodle-gradebook", file).err()).contains("has a `weight`");
    }

    @Test
    void aMarkFromBeforeItsDeadlineGivesNoTotalEvenOnceThatHasPassed() throws IOException {
        SkippingClock clock = new SkippingClock();
        Files.writeString(file, Files.readString(file).replace("30, deadline: 2025", "30, deadline: 2999"));
        try (Ledger ledger = Ledger.open(out, clock)) {
            mark(ledger, new WordMarker());
            Gradebook before = Gradebook.of(Course.read(file), ledger).orElseThrow();
            assertThat(before.problemsOf(before.rows().get(0))).containsExactly("words: not due yet");

            clock.skipTo(Instant.parse("3000-01-01T00:00:00Z"));
            Gradebook after = Gradebook.of(Course.read(file), ledger).orElseThrow();
            assertThat(after.problemsOf(after.rows().get(0))).containsExactly("words: marked before its deadline");
            assertThat(after.mean()).isEmpty();
            mark(ledger, new WordMarker());
            assertThat(out.resolve("gradebook.csv")).content().contains("Done_10,9.5,13.33,75.16");
        }
    }

    private void handIn(String assignment, int firstNumber, int outOf, String work) throws IOException {
        Files.createDirectories(folder.resolve(assignment));
        worksheet(assignment + ".csv", firstNumber, outOf);
        for (int i = 0; i < STUDENTS.indexOf("Absent"); i++) {
            Folders.write(
                    folder.resolve(assignment + "-work/" + STUDENTS.get(i) + "_" + (firstNumber + i)
                            + "_assignsubmission_file/work.scala"),
                    work);
        }
    }

    private void worksheet(String name, int firstNumber, int outOf) throws IOException {
        Folders.write(
                folder.resolve(name),
                "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (submission),Feedback comments\n"
                        + STUDENTS.stream()
                                .map(student -> (student.equals("Absent")
                                                ? "Participant %d,%s,%<s@example.edu,No submission,,%d,-,\n"
                                                : "Participant %d,%s,%<s@example.edu,Submitted for grading,,%d,2025-03-28 12:00,\n")
                                        .formatted(firstNumber + STUDENTS.indexOf(student), student, outOf))
                                .collect(joining()));
    }

    private void mark(Ledger ledger, WordMarker marker) {
        Course course = Course.read(file);
        GitHub unused = GitHub.connect(URI.create("http://127.0.0.1:1"), Map.of(), RetryPolicy.NONE);
        try (Mirrors mirrors = new Mirrors(CourseRun.mirrorFolder(out), GitAccess.of(null, Map.of()))) {
            new CourseRun(
                            course,
                            out,
                            ledger,
                            mirrors,
                            unused,
                            new ActivityLog(HostAddress.GITHUB_COM, unused, Map.of()))
                    .prepare(course.select(marker.scheme().assignment()).get(0), marker)
                    .run(2, true, (row, done, total) -> {});
        }
    }

    private static List<String> column(Path csv, int place) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[place])
                .toList();
    }
}
