package marker.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import marker.common.BadInputException;
import marker.course.ledger.Push;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the server does as time passes: sweeps, rations, edits and deadlines. */
class CourseInTimeTest extends RigTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "server: {sweep: 0s} | not a length of time",
                "server: {url: marker.example.edu} | an address like",
                "server: {ration: {per-week: 3}} | unknown key `per-week`",
                "gitlab: {} | `api` is missing"
            })
    void aBadSettingIsNamedWithItsLine(String setting, String complaint) throws Exception {
        rig.course(setting, "words");
        assertThatThrownBy(rig::listen)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("course.yaml:4", complaint);
    }

    @Test
    @Tag("slow")
    void aSweepFindsAPushWhoseWebhookWasLost() throws Exception {
        rig.course("server: {sweep: 1s}", "words");
        rig.start();
        rig.awaitStatus(Rig.commitOf(rig.commit("one", "words.scala", "first")), "failure");
        rig.awaitStatus(Rig.commitOf(rig.commit("one", "words.scala", "first second")), "success");
        assertThat(rig.github.statuses()).hasSize(4);
    }

    @Test
    @Tag("slow")
    void aRationHoldsAPushBackUntilItIsLifted() throws Exception {
        rig.course("server: {ration: {every: 2h}}", "words");
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        String held = rig.push("one", "first second");
        assertThat(rig.awaitStatus(held, "pending").text("description")).contains("rationed");
        rig.awaitStatus(rig.push("two", "second"), "failure");
        assertThat(rig.get(rig.link("one")).body()).contains("rations feedback");
        assertThat(rig.marked).containsExactly("first", "second");

        rig.course("", "words");
        rig.awaitStatus(held, "success");
    }

    @Test
    @Tag("slow")
    void anEditIsTakenUpAndABrokenOneIsNot() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        Files.writeString(rig.folder.resolve("words/assignment.yaml"), "parts: [");
        rig.until(() -> rig.get("/health").body().contains("stale"));
        rig.until(() -> rig.asStaff("/staff/").body().contains("assignment.yaml:1"));
        rig.awaitStatus(rig.push("two", "first second"), "success");
        assertThat(String.join("\n", rig.log)).contains("The earlier version stays in force");

        rig.enrol("latecomer");
        String early = Rig.commitOf(rig.commit("latecomer", "words.scala", "second"));
        rig.scheme("words", "Mended words");
        rig.awaitStatus(early, "failure");
        rig.until(() -> rig.get(rig.link("one")).body().contains("<h1>Mended words</h1>"));
        assertThat(rig.get("/health").body()).contains("current");
    }

    @Test
    @Tag("slow")
    void theDeadlineIsMarkedUnaskedAndOnlyOnce() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first second"), "success");
        // This one's webhook is lost, and the stand-in has no log of it: only the server's own look can date it.
        rig.commit("two", "words.scala", "second");
        Instant deadline = Instant.now().plusSeconds(8).truncatedTo(ChronoUnit.SECONDS);
        rig.course("", "words, deadline: '" + deadline + "'");
        rig.until(() -> rig.log.stream().anyMatch(line -> line.contains("Final marks of words")));
        assertThat(Instant.now()).isAfter(deadline);
        Path marks = rig.out().resolve("words/marks.csv");
        assertThat(Files.readString(marks)).contains("one,marked,10,10", "two,marked,9.5,10");
        assertThat(rig.asStaff("/staff/final/words/students/one/report.json").body())
                .contains(Rig.HIDDEN);
        assertThat(rig.get(rig.link("one")).body()).doesNotContain(Rig.HIDDEN);

        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
        rig.server.close();
        rig.log.clear();
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        assertThat(rig.log).noneMatch(line -> line.contains("snapshot"));
    }

    @Test
    @Tag("slow")
    void aBrokenRosterCostsNoSnapshotAndFinalMarksFollowItsMending() throws Exception {
        String commit = Rig.commitOf(rig.commit("one", "words.scala", "first"));
        rig.course("", "words, deadline: 2020-01-19 17:00");
        rig.listen();
        Path roster = rig.folder.resolve("roster.csv");
        String sound = Files.readString(roster);
        Files.writeString(roster, "no,such,columns\n");
        rig.server.startMarking();
        rig.until(() -> rig.asStaff("/staff/").body().contains("Final marking of words"));
        assertThat(rig.onRecord("one", Push.Source.SNAPSHOT)).containsExactly(commit);

        Files.writeString(roster, sound);
        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
    }

    @Test
    @Tag("slow")
    void mendingAnAddressInTheRosterEndsItsFailure() throws Exception {
        Path roster = rig.folder.resolve("roster.csv");
        String sound = Files.readString(roster);
        Files.writeString(roster, sound.replace("two.git", "tow.git"));
        rig.start();
        assertThat(rig.asStaff("/staff/").body()).contains("Fetching", "tow");
        Files.writeString(roster, sound);
        rig.until(() -> rig.asStaff("/staff/").body().contains("Nothing is failing"));
    }

    @RepeatedTest(5)
    @Tag("slow")
    void aPushThatCameWhileTheRationWasBeingUsedIsToldToWait() throws Exception {
        rig.course("server: {ration: {per-day: 1, every: 1h}}", "words");
        rig.start();
        rig.push("one", "hold first");
        rig.until(() -> !rig.marked.isEmpty());
        String held = rig.push("one", "first second");
        assertThat(rig.awaitStatus(held, "pending").text("description")).contains("being marked");
        rig.release.countDown();
        rig.until(() -> rig.statuses(held).size() == 2);
        assertThat(rig.statuses(held).get(1).text("description")).contains("rationed");
    }
}
