package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.ledger.ResultInputs;
import marker.course.testing.MadeUpCohort;
import marker.course.testing.SampleCourse;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that keep a course's record, in this JVM, on marks that a word-counting marker gave. */
class RecordCommandsTest {
    private static final String DEADLINE = "deadline: 2025-03-28 17:00";
    private static final String IN_TIME = "2025-03-28T16:00";

    private SampleCourse course;
    private Path file;
    private Path reports;

    @BeforeEach
    void aMarkedCourse(@TempDir Path folder) throws IOException {
        course = new SampleCourse(folder, "words", "work.scala");
        file = write(DEADLINE);
        reports = course.out.resolve("words");
        course.push("weak", IN_TIME, "first");
        course.push("strong", IN_TIME, "first second");
        course.mark(new WordMarker());
    }

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void staleMarksAreNeitherReleasedNorOverridden() throws IOException {
        course.enrol("weak", "strong", "");
        course.enrol("strong", "weak", "");

        for (Path given : List.of(file, course.out, reports)) {
            refused("no longer the student's, for `strong`, `weak`", "release", given, "--force");
            refused("no longer the student's", "override", given, "weak", "--mark", "1", "--reason", "Appeal.");
            assertThat(done("history", given, "weak"))
                    .contains("no longer theirs")
                    .doesNotContain("the current result is");
        }
        refused("no longer the student's", "export", "junit", reports);

        course.mark(new WordMarker());
        done("export", "junit", reports);
        assertThat(done("release", file)).contains("released for 2 students.");
    }

    @Test
    void anAlarmStopsAReleaseUnlessItIsForced() throws IOException {
        Path out = course.folder.resolve("alarmed");
        List<String> students = List.of("a", "b", "c", "d", "e", "f");
        try (Ledger ledger = Ledger.open(out)) {
            students.forEach(id -> ledger.results().record(MadeUpCohort.student(id, "....a"), ResultInputs.UNKNOWN));
            ledger.runs().record("wordle", Mode.FINAL, students, List.of(), null);

            refused("Check the scheme for task 5", "release", out);
            assertThat(ledger.decisions().isReleased("wordle")).isFalse();

            assertThat(done("release", out, "--force")).contains("Warning: Check the scheme for task 5");
            assertThat(ledger.decisions().isReleased("wordle")).isTrue();
            assertThat(done("release", out, "--withdraw")).contains("hidden from students");
            assertThat(ledger.decisions().isReleased("wordle")).isFalse();
        }
    }

    @Test
    void staffAreToldOfAnExtensionBesideARelease() throws IOException {
        done("release", file);
        Files.writeString(course.folder.resolve("extensions.csv"), "student,deadline\nweak,2999-01-01\n");
        write(DEADLINE, "extensions: extensions.csv");

        refused("until 2999-01-01", "release", reports);
        assertThat(done("release", file, "--force")).contains("`weak` can still hand in", "hidden checks");
        assertThat(course.mark(new WordMarker(), (row, done, total) -> {}).warnings())
                .anyMatch(warning -> warning.contains("released, but `weak` can still hand in"));
    }

    @Test
    void forcingWaivesTheDeadlineOfTheWholeClassButNotALaterOne() throws IOException {
        write("deadline: 2998-01-01 17:00");
        course.mark(new WordMarker());
        assertThat(done("release", file, "--force")).doesNotContain("Warning");

        write("deadline: 2999-01-01 17:00");
        assertThat(course.mark(new WordMarker(), (row, done, total) -> {}).warnings())
                .anyMatch(warning -> warning.contains("released, but `strong`, `weak` can still hand in"));
        assertThat(done("release", file, "--force")).doesNotContain("Warning");
    }

    @Test
    void withALostOverrideOnlyRecoverRuns() throws IOException {
        done("override", file, "weak", "--mark", "7.5", "--reason", "Upheld on appeal.", "--by", "examiner");
        Files.delete(Ledger.fileIn(course.out));

        refused("marker recover", "snapshot", file);
        for (Path given : List.of(file, course.out, reports)) {
            refused("marker recover", "release", given, "--force");
            refused("marker recover", "history", given, "strong");
            refused("marker recover", "override", given, "strong", "--mark", "1", "--reason", "Appeal.");
        }
        refused("marker recover", "export", "junit", reports);
        assertThat(Ledger.fileIn(course.out)).doesNotExist();

        assertThat(done("recover", reports)).contains("weak, words: 7.5/10 by examiner: Upheld on appeal.");
        assertThat(done("recover", file)).contains("Nothing to recover");
        course.mark(new WordMarker());
        assertThat(done("history", file, "weak")).contains("the current result is 7.5/10, by override");
    }

    @Test
    void aSnapshotRecordsWhereEveryBranchStands() throws IOException {
        String newest = course.commit("weak", IN_TIME, "first, and more");

        assertThat(done("snapshot", file)).contains("2 kept, 0 with no commit, 0 errors.");
        try (Ledger ledger = Ledger.open(course.out)) {
            assertThat(ledger.pushes().of(course.folder.resolve("class/weak").toString()))
                    .anyMatch(push -> push.source() == Push.Source.SNAPSHOT && newest.equals(push.commit()));
        }
    }

    private Path write(String... lines) throws IOException {
        Path written = course.write(true, lines);
        return Files.writeString(written, "out: out\n" + Files.readString(written));
    }

    private static String done(Object... arguments) {
        Cli run = Cli.inThisJvm(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    private static void refused(String message, Object... arguments) {
        Cli run = Cli.inThisJvm(arguments);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
