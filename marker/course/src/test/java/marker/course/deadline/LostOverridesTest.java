package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import marker.common.BadInputException;
import marker.course.batch.LostOverrides;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.report.ReportOverride;
import marker.course.testing.WordMarker;
import marker.engine.result.Mode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostOverridesTest extends CourseFixture {
    private Path ledger;
    private Path backup;

    @BeforeEach
    void markAndBackUp() throws IOException {
        ledger = Ledger.fileIn(course.out);
        course.push("a", IN_TIME, "first");
        summary();
        backup = Files.copy(ledger, course.folder.resolve("backup"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deleted", "emptied", "restored"})
    void aRunIsRefusedUntilTheOverrideIsRecovered(String fate) throws IOException {
        rule("a", "7", null);
        ReportOverride before = course.report("a").override();
        switch (fate) {
            case "deleted" -> Files.delete(ledger);
            case "emptied" -> Files.write(ledger, new byte[0]);
            default -> restore();
        }

        assertRefused();
        assertThat(course.report("a").override()).isEqualTo(before);

        assertThat(LostOverrides.recover(course.out)).hasSize(1);
        assertThat(LostOverrides.recover(course.out)).isEmpty();
        assertThat(summary().needingStaff()).isEmpty();
        assertThat(course.report("a").override()).isEqualTo(before);
        rule("a", null, null);
        assertThat(course.outcome("a")).isEqualTo("0.5 activity");
    }

    @Test
    void aBackupWithAnOlderOverrideIsRefusedToo() throws IOException {
        rule("a", "7", null);
        Files.copy(ledger, backup, StandardCopyOption.REPLACE_EXISTING);
        rule("a", "8", null);
        restore();

        assertRefused();
        LostOverrides.recover(course.out);
        summary();
        assertThat(course.report("a").mark()).isEqualByComparingTo("8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DEADLINE,
                "",
                "deadline: 2025-04-28 17:00\ntask-deadlines: [{tasks: [2], deadline: 2025-03-28 17:00}]"
            })
    void aChosenCommitIsRecoveredWithTheMarkThatWasSetAfterIt(String deadlines) throws IOException {
        course.write(true, deadlines);
        String chosen = course.push("a", LATE, "second");
        course.push("a", "2025-03-29T09:00", "neither");
        rule("a", null, chosen);
        summary();
        rule("a", "7", null);
        Report before = course.report("a");
        Files.delete(ledger);

        assertRefused();
        LostOverrides.recover(course.out);
        summary();

        assertThat(course.report("a")).isEqualTo(before);
        assertThat(before.commit()).isEqualTo(chosen);
    }

    @Test
    void anErrorAfterARecoveryDoesNotTurnTheOverrideIntoAResult() throws IOException {
        rule("a", "7", null);
        Files.delete(ledger);
        LostOverrides.recover(course.out);
        Files.move(course.repository("a").folder(), course.folder.resolve("away"));
        course.github.close();

        summary();
        rule("a", null, null);

        assertThat(course.report("a").mark()).isEqualByComparingTo("0.5");
        assertThat(course.report("a").override()).isNull();
    }

    @Test
    void reportsThatAFeedbackRunMovedAsideStillCount() throws IOException {
        rule("a", "7", null);
        course.mark(new WordMarker("words", Mode.FEEDBACK));
        restore();

        assertRefused();
    }

    @Test
    void aWithdrawnOverrideThatABackupBringsBackIsPointedOut() throws IOException {
        rule("a", "7", null);
        assertThat(summary().warnings()).isEmpty();
        Files.copy(ledger, backup, StandardCopyOption.REPLACE_EXISTING);
        rule("a", null, null);
        restore();

        assertThat(summary().warnings()).singleElement().asString().contains("`a`", "withdraw it again");
    }

    @Test
    void aLedgerThatHeldNoOverrideMayGo() throws IOException {
        Files.delete(ledger);

        assertThat(summary().hasErrors()).isFalse();
    }

    private void restore() throws IOException {
        Files.copy(backup, ledger, StandardCopyOption.REPLACE_EXISTING);
    }

    private void assertRefused() {
        assertThatThrownBy(() -> LostOverrides.requireNone(course.out)).hasMessageContaining("`a`");
        assertThatThrownBy(this::summary)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("`a`", "marker recover " + course.out);
    }
}
