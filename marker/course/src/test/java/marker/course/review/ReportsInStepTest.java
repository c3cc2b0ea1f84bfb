package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import marker.course.action.Scope;
import marker.course.batch.CohortRun;
import marker.course.batch.LostActions;
import marker.course.batch.WrittenReports;
import marker.course.cohort.Cohort;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.hand.StaffMarks;
import marker.course.ledger.Ledger;
import marker.course.report.ReportJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The written reports and the ledger: each follows the other, or restores it. */
class ReportsInStepTest extends ReviewFixture {
    @BeforeEach
    void twoScripts() throws IOException {
        handIn("right", "3 7", "wrong", "2 12");
    }

    @Test
    void reportsCatchUpWithTheLedger() throws IOException {
        finish("right", "clear apt", "magic");
        assertThat(WrittenReports.areBehind(out, ledger, "words")).isTrue();
        catchUp();
        assertThat(marksCsv())
                .isEqualTo(
                        "student,status,mark,out_of,1,2,3\nright,marked,19,20,4,10,5\nwrong,awaiting-marking,,20,0,,\n");
        assertThat(WrittenReports.areBehind(out, ledger, "words")).isFalse();

        new CommentBank(scripts()).changeRubric("3", "magic", "2", LECTURER);
        catchUp();
        assertThat(ReportJson.read(out.resolve("students/right/report.json")).map(ReviewFixture::marksIn))
                .contains("4 10 4 = 18");
    }

    @Test
    void aMarkThatIsGivenDuringARunIsWrittenOnceItEnds() throws Exception {
        CompletableFuture<Boolean> waiting = new CompletableFuture<>();
        List<CompletableFuture<Void>> rewrites = new ArrayList<>();
        run((row, done, total) -> {
            if (done == total) {
                finish("right", "8", "");
                rewrites.add(CompletableFuture.runAsync(() -> {
                    try {
                        assignment().catchUp(() -> waiting.complete(true));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
                waiting.orTimeout(1, TimeUnit.MINUTES).join();
            }
        });
        rewrites.get(0).get(1, TimeUnit.MINUTES);
        assertThat(marksCsv()).contains("right,marked,18,");
    }

    @Test
    void aPreviewTellsWhatWouldMoveAndChangesNothing() throws IOException {
        finish("right", "clear apt", "");
        String written = marksCsv();
        long actions = ledger.actions().lastId();
        scheme.manual = List.of(DesignMarker.design("2", "10", "5"), DesignMarker.style("3", "6"));
        try (Cohort cohort = cohort()) {
            assertThat(new CohortRun(scheme, cohort, out, 1, true).preview(done -> {}))
                    .map(move -> move.student() + " " + move.from() + " " + move.to())
                    .containsExactly("right 20/20 19/20");
        }
        assertThat(marksCsv()).isEqualTo(written);
        assertThat(marks("right")).isEqualTo("4 10 6 = 20");
        assertThat(ledger.actions().lastId()).isEqualTo(actions);
    }

    @Test
    void aDeletedLedgerIsNoticedAndItsMarksComeBack() throws IOException {
        save(
                "right",
                Round.FIRST,
                true,
                List.of(new Marking.Comment("work.scala", 1, "Tidy.", "")),
                "clear vague",
                "magic");
        commentOnGroupOf("wrong", "You multiply.", "1.5");
        overrides("wrong").setTask("3", "2", LECTURER);
        handIn("right", "3 7 rewritten");
        String written = marksCsv();
        replaceLedger(null);
        assertThatThrownBy(this::handIn).hasMessageContaining("marker recover");

        assertThat(LostActions.recover(out)).hasSize(2);
        handIn();
        assertThat(marksCsv())
                .isEqualTo(written)
                .contains("right,marked,16,20,4,7,5", "wrong,awaiting-marking,,20,1.5,,2");
        assertThat(commentsIn(report("right"))).containsExactly("work.scala:1: Tidy.");
        assertThat(flags("right")).contains(StaffMarks.OTHER_WORK);
        overrides("wrong").clearTask("3", LECTURER);
        assertThat(marks("wrong")).isEqualTo("1.5 - - = awaiting-marking");
    }

    @Test
    void anOlderLedgerLosesAWithdrawnOverrideAndKeepsItsRubric() throws IOException {
        finish("right", "clear apt", "magic");
        overrides("right").setTask("2", "1", LECTURER);
        ledger.close();
        Path backup = Files.copy(Ledger.fileIn(out), folder.resolve("backup"));
        ledger = Ledger.open(out);
        overrides("right").clearTask("2", LECTURER);
        catchUp();
        replaceLedger(backup);

        LostActions.recover(out);
        assertThat(marks("right")).isEqualTo("4 10 5 = 19");
        new CommentBank(scripts()).changeRubric("3", "magic", "2", LECTURER);
        assertThat(marks("right")).isEqualTo("4 10 4 = 18");
    }

    @Test
    void aLedgerWithNoDecisionsMayBeDeleted() throws IOException {
        ledger.actions()
                .record(RunSource.KIND, Scope.of("words"), new RunSource("scheme", "work", "", "", "", ""), ONE);
        scripts();
        handIn();
        replaceLedger(null);
        handIn();
        assertThat(marks("right")).isEqualTo("4 - - = awaiting-marking");
    }

    /** The sample says that the reports show action 2. */
    @Test
    void aLastActionFileOfFormatOneIsRead() throws IOException {
        finish("right", "8", "");
        try (InputStream sample = getClass().getResourceAsStream("/last-action-format-1/last-action")) {
            Files.copy(sample, out.resolve(".marker/last-action"));
        }
        assertThat(WrittenReports.areBehind(out, ledger, "words")).isFalse();
        finish("right", "9", "");
        assertThat(WrittenReports.areBehind(out, ledger, "words")).isTrue();
    }

    private void catchUp() throws IOException {
        assignment().catchUp(() -> {});
    }

    private void replaceLedger(Path backup) throws IOException {
        ledger.close();
        Files.delete(Ledger.fileIn(out));
        if (backup != null) {
            Files.copy(backup, Ledger.fileIn(out));
        }
        ledger = Ledger.open(out);
    }
}
