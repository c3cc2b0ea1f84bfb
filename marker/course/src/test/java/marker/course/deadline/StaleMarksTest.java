package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.course.batch.WrittenReports;
import marker.course.ledger.Ledger;
import marker.course.ledger.ResultInputs;
import marker.course.summary.StudentRow;
import marker.course.testing.Folders;
import marker.course.testing.WordMarker;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The roster first gives each of two students the other's repository. */
class StaleMarksTest extends CourseFixture {
    @BeforeEach
    void markWithTheRowsSwapped() throws IOException {
        course.push("weak", IN_TIME, "first");
        course.push("strong", IN_TIME, "first second");
        course.push("other", IN_TIME, "second");
        course.enrol("weak", "strong", "");
        course.enrol("strong", "weak", "");
        summary();
        assertThat(stale()).isEmpty();
        course.enrol("weak", "weak", "");
        course.enrol("strong", "strong", "");
    }

    @Test
    void theMarksAreStaleUntilTheyAreMadeAgain() throws IOException {
        assertThat(stale()).containsExactly("strong", "weak");

        assertThat(course.mark(marker))
                .extracting(move -> move.student() + " " + move.to() + ": " + move.why())
                .containsExactly(
                        "strong 10/10: the roster now names another repository",
                        "weak 0.5/10: the roster now names another repository");
        assertThat(stale()).isEmpty();
    }

    @Test
    void anErrorDoesNotKeepAnotherStudentsMark() throws IOException {
        course.enrol("weak", "mistyped", "");

        summary();
        summary();

        assertThat(course.out.resolve("words/marks.csv")).content().contains("weak,error,,10", "strong,marked,10");
        assertThat(course.report("weak").commit()).isNull();
    }

    @Test
    void anErrorKeepsTheStudentsOwnMarkFromBeforeASlipInTheRoster() throws IOException {
        course.enrol("other", "strong", "");
        summary();
        course.enrol("other", "other", "");

        course.mark(new WordMarker() {
            @Override
            public Result mark(Submission submission) {
                return error("The compiler died.");
            }

            @Override
            public String fingerprint() {
                return "edited";
            }
        });

        assertThat(course.report("other").mark()).isEqualByComparingTo("9.5");
        assertThat(course.report("other").latestError()).contains("The compiler died.");
    }

    @Test
    void aRowWithNoUsableAddressIsStaleOnlyIfItsRepositoryIsNowAnothers() throws IOException {
        Folders.write(
                course.folder.resolve("roster.csv"),
                "student,repository\nweak,htps://x\nother,htps://y\nstrong,class/strong.git\n");

        assertThat(stale()).containsExactly("strong", "weak");
        summary();
        assertThat(course.out.resolve("words/marks.csv")).content().contains("weak,error,,10", "other,marked,9.5");
    }

    @Test
    void anOverrideMadeOnTheOthersWorkIsFlaggedWithoutTheOthersMark() throws IOException {
        rule("weak", "8", null);

        assertThat(summary().needingStaff())
                .flatExtracting(StudentRow::staffNotes)
                .containsExactly("Staff set this mark when the roster named another repository.");
        rule("weak", "8", null);
        assertThat(summary().needingStaff()).isEmpty();
    }

    @Test
    void aRepositoryThatMovedWithItsCourseIsTheSame() throws IOException {
        String here = course.folder.resolve("class/weak").toString();
        String gone = course.folder.resolve("before/class/weak").toString();

        assertThat(ResultInputs.sameRepository(gone, here)).isTrue();
        assertThat(ResultInputs.sameRepository(here, gone)).isFalse();
        assertThat(ResultInputs.sameRepository(gone, here.replace("weak", "strong")))
                .isFalse();
        assertThat(ResultInputs.sameRepository("one.example/class/weak", "two.example/class/weak"))
                .isFalse();
    }

    /** The sample stands for every folder that is in use, so it must never be written again. */
    @Test
    void theReportsKnowTheirCourseFile() throws IOException {
        Path reports = course.out.resolve("words");
        Path sign = reports.resolve(".marker/course");
        try (InputStream sample = StaleMarksTest.class.getResourceAsStream("/course-sign-format-1/course")) {
            assertThat(sign).hasBinaryContent(sample.readAllBytes());
        }
        assertThat(WrittenReports.courseFileOf(reports))
                .contains(course.folder.resolve("course.yaml").toRealPath());

        Files.writeString(sign, "");
        assertThat(WrittenReports.courseFileOf(reports)).isEmpty();
        assertThat(WrittenReports.areOfACourse(reports)).isTrue();
    }

    private List<String> stale() {
        try (Ledger ledger = Ledger.open(course.out)) {
            return StaleMarks.of(ledger, course.folder.resolve("course.yaml"), "words")
                    .orElseThrow()
                    .students();
        }
    }
}
