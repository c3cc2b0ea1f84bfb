package marker.course.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import marker.course.cohort.Cohort;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Report;
import marker.course.summary.Summary;
import marker.course.testing.Folders;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VanishedWorkTest {
    @TempDir
    Path folder;

    private Path work;
    private Path out;

    @BeforeEach
    void markThreeStudents() throws IOException {
        out = folder.resolve("out");
        work = Folders.write(folder.resolve("class/loses/work.scala"), "second");
        Folders.write(folder.resolve("class/stays/work.scala"), "first");
        Files.createDirectories(folder.resolve("class/never"));
        assertThat(run().needingStaff()).isEmpty();
    }

    @Test
    void aMarkThatBecomesNoSubmissionIsFlaggedUntilTheWorkIsBack() throws IOException {
        Files.delete(work);

        for (int i = 0; i < 2; i++) {
            assertThat(run().needingStaff()).singleElement().satisfies(row -> {
                assertThat(row.status()).isEqualTo(Status.NO_SUBMISSION);
                assertThat(row.staffNotes()).singleElement().asString().contains("An earlier run gave 9.5/10");
            });
        }
        Files.writeString(work, "second");
        assertThat(run().needingStaff()).isEmpty();
    }

    @Test
    void aTemplateThatIsPutBackOverTheWorkIsFlaggedToo() throws IOException {
        Files.writeString(work, "the template");

        for (int i = 0; i < 2; i++) {
            assertThat(run().needingStaff())
                    .singleElement()
                    .satisfies(row -> assertThat(row.staffNotes())
                            .singleElement()
                            .asString()
                            .contains("Earlier work earned marks in task 2"));
        }
    }

    @Test
    void anOverrideSettlesIt() throws IOException {
        Files.delete(work);
        run();

        override("0");

        assertThat(run().needingStaff()).isEmpty();
    }

    @Test
    void aFolderThatHasGoneIsNamedUntilStaffSayWhy() throws IOException {
        override("7");
        run();
        Files.move(work.getParent(), folder.resolve("away"));
        assertThat(run().warnings()).singleElement().asString().contains("were marked before", "`loses` (7/10)");

        Files.move(out.resolve("students/loses"), folder.resolve("tidied"));
        assertThat(run().warnings()).singleElement().asString().contains("were marked before", "`loses` (7/10)");
        assertThat(out.resolve("index.html"))
                .content()
                .contains("were marked before")
                .doesNotContain("Nothing: there");

        override("0");
        assertThat(run().warnings()).isEmpty();
    }

    @Test
    void aMarkThatOnlyAReportHoldsCountsToo() throws IOException {
        Files.delete(Ledger.fileIn(out));
        Files.delete(work);
        Files.move(folder.resolve("class/stays"), folder.resolve("away"));
        Folders.write(folder.resolve("class/newcomer/work.scala"), "first");
        run();

        Summary again = run();

        assertThat(again.needingStaff()).extracting(row -> row.id().text()).containsExactly("loses");
        assertThat(again.warnings()).singleElement().asString().contains("`stays` (0.5/10)");
    }

    private void override(String mark) {
        try (Ledger ledger = Ledger.open(out)) {
            Report now = ledger.results()
                    .latest("words", "loses", Mode.FINAL)
                    .orElseThrow()
                    .report();
            ledger.decisions()
                    .record(new StaffDecision(
                            "words",
                            "loses",
                            new BigDecimal(mark),
                            null,
                            null,
                            now.mark(),
                            now.outOf(),
                            "Agreed.",
                            "staff",
                            Instant.now()));
        }
    }

    private Summary run() {
        try (Cohort cohort = Cohort.open(folder.resolve("class"), CohortRun.workFolder(out), null)) {
            return new CohortRun(new WordMarker(), cohort, out, 2, true).run((row, done, total) -> {});
        }
    }
}
