package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

/** What a student is told when their mark changes after the release. */
class ChangedMarksTest extends ReleasedCourse {
    private static final String CHANGED = "Your mark has changed";

    @Test
    void onlyAMarkThatTheStudentCouldSeeIsTold() throws Exception {
        startAndRelease();
        String link = rig.link("one");
        assertThat(rig.text(link)).contains(REASON).doesNotContain(CHANGED);

        release(false);
        overrideOne(new BigDecimal("3.25"), "A slip.");
        overrideOne(new BigDecimal(8), "Meant for another.");
        assertThat(rig.text(link)).doesNotContain(CHANGED, "8 / 10");
        release(true);
        assertThat(rig.text(link))
                .contains("went from 7 / 10 to 8 / 10. Staff set the mark.", "Meant for another.")
                .doesNotContain("3.25", "A slip.");

        overrideOne(null, "Entered for the wrong student.");
        assertThat(rig.text(link))
                .containsSubsequence(
                        "went from 8 / 10 to 0.5 / 10. Staff withdrew their earlier decision: Entered for the wrong",
                        "Earlier changes",
                        "7 / 10 to 8 / 10")
                .doesNotContain("Meant for another.", REASON);
        assertThat(rig.text(rig.link("two"))).doesNotContain(CHANGED);
    }

    @Test
    void aNewMarkingIsExplained() throws Exception {
        startAndRelease();
        rig.course("", "words, deadline: 2020-01-17 17:00");
        rig.restart();
        rig.until(() -> rig.text(rig.link("two")).contains(CHANGED));
        assertThat(rig.text(rig.link("two")))
                .contains("went from 9.5 / 10 to 0 / 10. Your work was marked again: the deadline is now 2020-01-17");
        assertThat(rig.text(rig.link("one"))).as("whose override stands").doesNotContain(CHANGED);
    }

    @Test
    void theMarkOfAnotherStudentsRepositoryIsNotTold() throws Exception {
        rig.roster("one two", "two one");
        startAndRelease();
        rig.roster("one one", "two two");
        rig.restart();
        rig.until(() -> rig.text(rig.link("two")).contains(CHANGED));
        assertThat(rig.text(rig.link("two")))
                .contains("it became 9.5 / 10. The earlier mark was not for the repository")
                .doesNotContain("0.5 / 10");
    }

    @Test
    void theFirstMarkAfterAnExtensionIsNoChange() throws Exception {
        Instant end = Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.MINUTES);
        Files.writeString(rig.folder.resolve("extensions.csv"), "student,deadline\ntwo," + end + "\n");
        rig.course("", ASSIGNMENT + ", extensions: extensions.csv");
        startAndRelease();
        rig.awaitStatus(rig.push("two", "first second"), "success");
        rig.clock.skipTo(end.plusSeconds(2));
        rig.until(() -> rig.get(rig.link("two").replace(".html", ".json"))
                .body()
                .matches("(?s).*\"mode\": \"final\".*\"mark\": 10,.*"));
        assertThat(rig.text(rig.link("two"))).doesNotContain(CHANGED);
    }
}
