package marker.app;

import static java.util.stream.Collectors.joining;
import static marker.app.Sums.RIGHT;
import static marker.app.Sums.SCHEME;
import static marker.app.Sums.TRUNCATES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.course.deadline.CourseRun;
import marker.course.testing.SampleCourse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course from its pushes to its gradebook, through the real launcher, compiler, sandbox and repositories. */
@Tag("slow")
class CourseIT {
    /** Its `half` does not compile, and is left out. */
    private static final String HALF_DONE = RIGHT.replace("Math.floorDiv(n, 2)", "TODO");

    private static final String DEADLINE = "deadline: 2025-03-28 17:00";
    private static final String IN_TIME = "2025-03-28T16:00";
    private static final String LATE = "2025-03-29T09:00";

    private SampleCourse course;

    @BeforeEach
    void aCourse(@TempDir Path folder) throws IOException {
        course = new SampleCourse(folder, "sums", Sums.FILE);
        write("sums/assignment.yaml", SCHEME);
        // The reference is wrong at first.
        write("sums/Sums.java", TRUNCATES);
        course.write(true, DEADLINE);
    }

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void aCourseGoesFromPushesToAMoodleWorksheet() throws Exception {
        course.github.limitPagesTo(1);
        course.push("on-time", IN_TIME, RIGHT);
        course.push("truncates", IN_TIME, TRUNCATES);
        course.push("appeals", IN_TIME, HALF_DONE + "// appeals");
        course.push("extended", LATE, RIGHT + "// extended");
        String honest = course.push("backdates", IN_TIME, HALF_DONE + "// backdates");
        course.pushDated("backdates", LATE, "2025-03-28T16:30", RIGHT);
        String overwritten = course.push("forces", IN_TIME, HALF_DONE + "// forces");
        course.forcePush("forces", LATE, IN_TIME, RIGHT);
        assertThat(marker("snapshot", "course.yaml").out()).contains("6 kept");

        killMarkingWithOneStudentLeft();
        assertThat(mark()).contains("Unchanged, and not run again: 5.");
        assertThat(marks()).isEqualTo("appeals 4, backdates 4, extended 0, forces 4, on-time 4, truncates 10");
        assertThat(course.report("backdates").commit()).isEqualTo(honest);
        assertThat(course.notes("backdates")).contains("did not count: it was pushed at 2025-03-29 09:00 GMT");
        assertThat(course.report("forces").commit()).isEqualTo(overwritten);

        marker("override", "course.yaml", "appeals", "--mark", "7.5", "--reason", "Upheld on appeal.");
        assertThat(marks()).startsWith("appeals 7.5,");

        write("extensions.csv", "\uFEFFStudent ID;New deadline\r\nextended;31/03/2025 17:00\r\n");
        course.write(true, DEADLINE, "extensions: extensions.csv");
        write("sums/Sums.java", RIGHT);
        Files.move(course.repository("forces").folder(), course.folder.resolve("deleted"));
        assertThat(mark())
                .contains(
                        "extended: no submission -> 10/10 (an extension to 2025-03-31 17:00; commit ",
                        "on-time: 4/10 -> 10/10 (the scheme, its options or the marker changed; task 2: 0 -> 6)",
                        "truncates: 10/10 -> 4/10",
                        "7.5  override",
                        "10  extension")
                .doesNotContain("backdates: 4", "appeals: 4");
        assertThat(marks()).isEqualTo("appeals 7.5, backdates 4, extended 10, forces 4, on-time 10, truncates 4");

        write("sums/assignment.yaml", SCHEME.replace("marks: 4", "marks: 3").replace("marks: 6", "marks: 7"));
        assertThat(mark()).contains("not run again: 6.", "forces: 4/10 -> 3/10 (the weights changed; task 1: 4 -> 3)");

        assertThat(marker("history", "course.yaml", "appeals").out())
                .containsSubsequence(
                        "2025-03-28 16:00 GMT",
                        "push",
                        "4/10",
                        "7.5/10",
                        "Upheld on appeal.",
                        "3/10",
                        "the current result is 7.5/10");
        assertThat(marker("release", "course.yaml").out()).contains("released for 6 students");

        List<String> students = List.of("appeals", "backdates", "extended", "forces", "on-time", "truncates");
        write(
                "worksheet.csv",
                "\uFEFFIdentifier,Email address,Grade,Maximum Grade\r\n"
                        + IntStream.range(0, 6)
                                .mapToObj(i -> "Participant " + i + "," + students.get(i) + "@example.org,,10.00\r\n")
                                .collect(joining()));
        launch("export", "moodle", "out/sums", "worksheet.csv", "--out", "filled.csv")
                .succeeded();
        assertThat(Files.readAllLines(course.folder.resolve("filled.csv")).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1)[2]))
                .containsExactly("7.5", "3", "10", "3", "10", "3");
    }

    @Test
    void withGitHubOutOfReachStaffSettleWhatIsFlagged() throws IOException {
        course.commit("excused", IN_TIME, HALF_DONE);
        String late = course.commit("excused", LATE, TRUNCATES);
        course.enrol("unreachable", "missing", "");
        course.github.close();

        Cli first = launch("mark", "course.yaml", "--out", "out");
        assertThat(first.exit()).as(first.err()).isEqualTo(1);
        assertThat(first.out()).contains("record of pushes could not be read", "used instead");
        assertThat(course.outcome("excused")).isEqualTo("4 commit-date flagged");
        refused("Marking failed for `unreachable`", "release", "course.yaml", "--out", "out");
        refused("from 0 to 10", "override", "out", "excused", "--mark", "11", "--reason", "x");
        refused("needs a reason", "override", "out", "excused", "--mark", "1", "--reason", " ");
        refused("did you mean `excused`?", "history", "out", "excuse");
        refused(
                "is not available",
                "override",
                "course.yaml",
                "excused",
                "--commit",
                "f".repeat(40),
                "--reason",
                "x",
                "--out",
                "out");

        marker(
                "override",
                "course.yaml",
                "excused",
                "--commit",
                late.substring(0, 8),
                "--reason",
                "The network was down.");
        launch("override", "out/sums", "unreachable", "--mark", "0", "--reason", "Withdrew.")
                .succeeded();
        assertThat(mark()).doesNotContain("Flagged for staff");
        assertThat(course.outcome("excused")).isEqualTo("10 staff");

        course.write(true, DEADLINE, "late: {cap: 40%}");
        refused("accepts late work with no last day", "release", "course.yaml", "--out", "out");

        write("extensions.csv", "student,deadline\nexcused,2999-01-01\n");
        course.write(true, DEADLINE, "extensions: extensions.csv");
        refused("until 2999-01-01 17:00 GMT", "release", "course.yaml", "--out", "out");
    }

    /** Holding one mirror's lock keeps that student waiting, so the kill always comes before the end. */
    private void killMarkingWithOneStudentLeft() throws IOException, InterruptedException {
        Path lock = files(CourseRun.mirrorFolder(course.out), ".lock").get(0);
        try (FileChannel held = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            held.lock();
            ProcessBuilder builder =
                    Cli.builder(course.folder, Cli.ROOT.resolve("bin/marker"), "mark", "course.yaml", "--out", "out");
            builder.environment().putAll(course.github.environment());
            Path log = course.folder.resolve("killed.log");
            Process run = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                Instant limit = Instant.now().plus(Duration.ofMinutes(10));
                while (students().stream()
                                .filter(folder -> Files.exists(folder.resolve("report.json")))
                                .count()
                        < 5) {
                    if (run.waitFor(100, TimeUnit.MILLISECONDS)) {
                        new Cli(run.exitValue(), "", Files.readString(log)).succeeded();
                    }
                    assertThat(run.isAlive() && Instant.now().isBefore(limit))
                            .as(Files.readString(log))
                            .isTrue();
                }
            } finally {
                run.destroyForcibly().waitFor();
            }
        }
        assertThat(course.out.resolve("sums/marks.csv")).doesNotExist();
    }

    private List<Path> students() throws IOException {
        return files(course.out.resolve("sums/students"), "");
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private String marks() throws IOException {
        return Files.readAllLines(course.out.resolve("sums/marks.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + " " + cells[2])
                .collect(joining(", "));
    }

    private String mark() {
        return marker("mark", "course.yaml").out();
    }

    private void refused(String message, String... arguments) {
        Cli run = launch(arguments);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private Cli marker(String... arguments) {
        return launch(Stream.concat(Stream.of(arguments), Stream.of("--out", "out"))
                        .toArray(String[]::new))
                .succeeded();
    }

    /** Only the commands that ask GitHub need its token, and so a process of their own. */
    private Cli launch(String... arguments) {
        if (!List.of("mark", "snapshot").contains(arguments[0])) {
            return Cli.inThisJvm(Stream.of(arguments)
                    .map(each -> each.matches("out(/.*)?|.*\\.(yaml|csv)") ? course.folder.resolve(each) : each)
                    .toArray());
        }
        return Cli.run(
                course.folder,
                course.github.environment(),
                Stream.concat(Stream.of(Cli.ROOT.resolve("bin/marker")), Stream.of(arguments))
                        .toArray());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(course.folder.resolve(name), text);
    }
}
