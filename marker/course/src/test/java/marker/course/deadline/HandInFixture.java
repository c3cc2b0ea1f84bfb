package marker.course.deadline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.report.ReportNote;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.testing.Folders;
import marker.course.testing.SampleCourse;
import marker.course.testing.SkippingClock;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A course with no git host and a clock of its own. Its tasks, `first` and `second`, are worth 0.5 and 9.5. */
abstract class HandInFixture {
    static final String DEADLINE = "deadline: 2025-03-28 17:00";
    static final Author STAFF = new Author("staff", "a reason");

    final SkippingClock clock = new SkippingClock();
    Path folder;
    Path out;
    Ledger ledger;

    private final GitHub unused = GitHub.connect(URI.create("http://127.0.0.1:1"), Map.of(), RetryPolicy.NONE);

    @BeforeEach
    void open(@TempDir Path temporary) throws IOException {
        folder = temporary;
        out = folder.resolve("out");
        Files.createDirectories(folder.resolve("words"));
        Files.createDirectories(folder.resolve("other"));
        at("2025-04-20T12:00");
        ledger = Ledger.open(out, clock);
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    void at(String time) {
        clock.skipTo(SampleCourse.time(time));
    }

    Path write(String name, String... lines) throws IOException {
        return Folders.write(folder.resolve(name), String.join("\n", lines) + "\n");
    }

    /** The lines are those of the assignment `words`, unless they start with a slash. */
    void course(String... lines) throws IOException {
        write(
                "course.yaml",
                "timezone: Europe/London",
                "assignments:",
                "  - path: words",
                Stream.of(lines)
                        .map(line -> line.startsWith("/") ? line.substring(1) : "    " + line)
                        .collect(joining("\n")));
    }

    /** Names and contents in turn. */
    void zip(String name, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < entries.length; i += 2) {
                ZipEntry entry = new ZipEntry(entries[i]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(entries[i + 1].getBytes(UTF_8));
            }
        }
    }

    Timetable timetable() {
        return timetable("words", ledger);
    }

    Timetable timetable(String id, Ledger through) {
        Course course = Course.read(folder.resolve("course.yaml"));
        CourseAssignment assignment = course.select(id).get(0);
        return Timetable.of(
                course, assignment, List.of("1", "2"), Members.of(assignment, id, unused, through), through);
    }

    /** Returns each student's mark, with a ! if the time is flagged. */
    Map<String, String> mark() throws IOException {
        return mark(new WordMarker());
    }

    Map<String, String> mark(WordMarker marker) throws IOException {
        Course course = Course.read(folder.resolve("course.yaml"));
        try (Mirrors mirrors = new Mirrors(CourseRun.mirrorFolder(out), GitAccess.of(null, Map.of()), clock)) {
            Summary summary = new CourseRun(
                            course,
                            out,
                            ledger,
                            mirrors,
                            unused,
                            new ActivityLog(HostAddress.GITHUB_COM, unused, Map.of()))
                    .prepare(course.assignments().get(0), marker)
                    .run(2, true, (row, done, total) -> {});
            Map<String, String> marks = new TreeMap<>();
            for (StudentRow row : summary.rows()) {
                Report report = report(row.id().text());
                marks.put(
                        row.id().text(),
                        MarkChange.outcome(report).replace("/10", "")
                                + (report.deadlines().stream().anyMatch(ReportDeadline::flagged) ? "!" : ""));
            }
            return marks;
        }
    }

    Report report(String student) throws IOException {
        return ReportJson.read(out.resolve("words/students/" + student + "/report.json"))
                .orElseThrow();
    }

    String notes(String student) throws IOException {
        return report(student).notes().stream().map(ReportNote::message).collect(joining("\n"));
    }

    String warnings() {
        return String.join(
                "\n", ledger.runs().latest("words", Mode.FINAL).orElseThrow().warnings());
    }

    static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }
}
