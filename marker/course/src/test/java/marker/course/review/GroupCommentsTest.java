package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.course.action.Action;
import marker.course.hand.BankComment;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.summary.Mistake;
import marker.engine.result.Mode;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GroupCommentsTest extends ReviewFixture {
    private static final String AWKWARD = "yes: # \"no\" 🙂\ngroups:\n  - <b>\u0007";

    @BeforeEach
    void twoWhoMultiply() throws IOException {
        scheme.manual = List.of();
        handIn("product", "2 12", "same", "2 12 too", "other", "2 0");
    }

    /** Ledgers and comments.yaml hold these. If this fails, their comments no longer reach anybody. */
    @Test
    void signaturesNeverChange() {
        assertThat(Mistake.in(report("product").tasks().get(0)))
                .contains(new Mistake("d9846b06660430d88b2d4174", List.of("61ccf22788d7cb5ed2f0002f")));
    }

    @Test
    void aCommentReachesItsGroupAndLaterWorkButNobodyElse() throws IOException {
        commentOnGroupOf("product", "You multiply.", "1.5");
        handIn("later", "2 12 later");
        assertThat(List.of("product", "same", "later", "other"))
                .map(this::marks)
                .containsExactly("1.5 = 1.5", "1.5 = 1.5", "1.5 = 1.5", "0 = 0");
        assertThat(commentsIn(report("later"))).containsExactly("You multiply.");
        assertThat(report("other").comments()).isEmpty();

        handIn("later", "3 7");
        assertThat(marks("later")).isEqualTo("4 = 4");
        assertThat(report("later").comments()).isEmpty();
    }

    @Test
    void theMarkKeepsItsShareUnderACorrectedSchemeUntilStaffEndIt() throws IOException {
        commentOnGroupOf("product", "You multiply.", "1.5");
        scheme.sumOutOf = "8";
        handIn();
        assertThat(marks("same")).isEqualTo("3 = 3");
        assertThat(flags("same")).isEmpty();

        scheme.hiddenCall = "sum(4, 3)";
        handIn();
        assertThat(marks("same")).isEqualTo("3 = 3");
        assertThat(flags("same")).singleElement().asString().contains("earlier scheme");
        commentOnGroupOf("product", "", "");
        assertThat(marks("same")).isEqualTo("0 = 0");
    }

    @Test
    void feedbackGetsTheCommentAloneAndOnlyIfNoOtherCouldApply() {
        commentOnGroupOf("product", "You multiply.", "1.5");
        assertThat(commentsIn(feedbackOn("2"))).containsExactly("You multiply.");
        assertThat(marksIn(feedbackOn("2"))).isEqualTo("0 = 0");
        assertThat(feedbackOn("5").comments()).isEmpty();

        commentOnGroupOf("other", "You return 0 for large numbers.", "");
        assertThat(feedbackOn("2").comments()).isEmpty();
    }

    @Test
    void noCommentsGiveAFileThatCanBeEdited() throws IOException {
        assertThat(SavedComments.write(folder, assignment())).isZero();
        assertThat(folder.resolve(SavedComments.FILE_NAME)).content().endsWith("groups: []\nbank: []\n");
    }

    @Test
    void savedCommentsReachNextYearsLedgerAsTheyWereWritten() throws IOException {
        commentOnGroupOf("product", AWKWARD, "1.5");
        new CommentBank(scripts()).add(AWKWARD, "", "", ONE);
        assertThat(SavedComments.write(folder, assignment())).isEqualTo(2);

        ledger.close();
        out = folder.resolve("next-year");
        ledger = Ledger.open(out);
        readSaved();
        handIn();
        assertThat(marks("same")).isEqualTo("1.5 = 1.5");
        assertThat(commentsIn(report("same"))).containsExactly(AWKWARD);
        assertThat(new CommentBank(scripts()).all())
                .map(each -> each.content().text())
                .containsExactly(AWKWARD);
    }

    /** The sample stands for every file that is in use, so it must never be written again. */
    @Test
    void aFileOfFormatOneCountsUntilStaffOrAnEditReplaceIt() throws IOException {
        Path file = folder.resolve(SavedComments.FILE_NAME);
        try (InputStream sample = getClass().getResourceAsStream("/comments-format-1/comments.yaml")) {
            Files.copy(sample, file);
        }
        readSaved();
        assertThat(marks("same")).isEqualTo("1.5 = 1.5");
        assertThat(commentsIn(feedbackOn("2"))).containsExactly("You multiply.");
        assertThat(new CommentBank(scripts()).all())
                .map(Action::content)
                .containsExactly(
                        new BankComment("Name this number.", "3", new BigDecimal("0.5"), false),
                        new BankComment("Neat.", "", BigDecimal.ZERO, false));

        commentOnGroupOf("same", "You multiply.", "2");
        readSaved();
        assertThat(marks("same")).isEqualTo("2 = 2");
        Files.writeString(file, Files.readString(file).replace("'1.5'", "1"));
        readSaved();
        assertThat(marks("same")).isEqualTo("1 = 1");
        Files.writeString(file, "format: 1\ngroups:\n");
        readSaved();
        assertThat(marks("same")).isEqualTo("0 = 0");
        Files.writeString(file, "format: 2\ngroups:\n");
        assertThatThrownBy(this::readSaved).hasMessageContaining("upgrade the marker");
    }

    private void readSaved() {
        SavedComments.read(folder, "words").orElseThrow().addTo(ledger);
    }

    private Report feedbackOn(String work) {
        DesignMarker visible = new DesignMarker();
        visible.mode = Mode.FEEDBACK;
        SubmittedFile file =
                new SubmittedFile("work.scala", SubmittedFile.Kind.SOURCE, work.getBytes(StandardCharsets.UTF_8));
        return ledger.decisions()
                .applyTo(Report.of("pusher", null, List.of(), visible.mark(new Submission(List.of(file)))));
    }
}
