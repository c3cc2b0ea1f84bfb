package marker.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import marker.common.BadInputException;
import marker.course.ledger.Push;
import org.junit.jupiter.api.RepeatedTest;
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
    void aSweepFindsAPushWhoseWebhookWasLost() throws Exception {
        rig.course("server: {sweep: 1h}", "words");
        rig.start();
        String first = Rig.commitOf(rig.commit("one", "words.scala", "first"));
        rig.clock.skip(Duration.ofMinutes(61));
        rig.awaitStatus(first, "failure");
        String second = Rig.commitOf(rig.commit("one", "words.scala", "first second"));
        rig.clock.skip(Duration.ofMinutes(61));
        rig.awaitStatus(second, "success");
        assertThat(rig.github.statuses()).hasSize(4);
    }

    @Test
    void aRationHoldsAPushBackUntilItIsLifted() throws Exception {
        rig.course("server: {ration: {every: 2h}}", "words");
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        String held = rig.push("one", "first second");
        assertThat(rig.awaitStatus(held, "pending").text("description")).contains("Feedback is limited");
        rig.awaitStatus(rig.push("two", "second"), "failure");
        assertThat(rig.get(rig.link("one")).body()).contains("limits how often you get feedback");
        assertThat(rig.marked).containsExactly("first", "second");

        rig.course("", "words");
        rig.skipUntil(() -> rig.hasStatus(held, "success"));
    }

    @Test
    void aRationedPushIsMarkedWhenItsTimeComesAndNotBefore() throws Exception {
        rig.course("server: {sweep: 'off', ration: {every: 2h}}", "words");
        rig.start();
        Instant began = rig.clock.instant();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        String held = rig.push("one", "first second");
        rig.awaitStatus(held, "pending");

        rig.clock.skip(Duration.ofMinutes(110));
        rig.awaitStatus(rig.push("two", "second"), "failure");
        assertThat(rig.marked).containsExactly("first", "second");

        rig.clock.skip(Duration.ofMinutes(10));
        assertThat(rig.awaitStatus(held, "success").at()).isAfter(began.plus(Duration.ofHours(2)));
    }

    @Test
    void aJobThatEndsInAnErrorIsTriedThreeTimesAndTheEarlierMarkStays() throws Exception {
        rig.course("server: {sweep: 'off'}", "words");
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        rig.awaitStatus(rig.push("one", "error"), "error");

        rig.skipUntil(
                Duration.ofSeconds(15),
                () -> rig.get("/metrics").body().contains("marker_jobs_total{outcome=\"error\"} 3"));
        rig.clock.skip(Duration.ofMinutes(1));
        rig.awaitStatus(rig.push("two", "second"), "failure");

        assertThat(rig.marked).containsExactly("first", "error", "error", "error", "second");
        assertThat(rig.get(rig.link("one")).body()).contains("0.5 / 10");
    }

    @Test
    void anEditIsTakenUpAndABrokenOneIsNot() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        Files.writeString(rig.folder.resolve("words/assignment.yaml"), "parts: [");
        rig.skipUntil(() -> rig.get("/health").body().contains("stale"));
        rig.until(() -> rig.asStaff("/staff/").body().contains("assignment.yaml:1"));
        rig.awaitStatus(rig.push("two", "first second"), "success");
        assertThat(String.join("\n", rig.log)).contains("keeps using the earlier version");

        rig.enrol("latecomer");
        String early = Rig.commitOf(rig.commit("latecomer", "words.scala", "second"));
        rig.scheme("words", "Mended words");
        rig.skipUntil(() -> rig.hasStatus(early, "failure"));
        rig.until(() -> rig.get(rig.link("one")).body().contains("<h1>Mended words</h1>"));
        assertThat(rig.get("/health").body()).contains("current");
    }

    @Test
    void theDeadlineIsMarkedUnaskedAndOnlyOnce() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first second"), "success");
        // This one's webhook is lost, and the stand-in has no log of it: only the server's own look can date it.
        String unannounced = Rig.commitOf(rig.commit("two", "words.scala", "second"));
        Instant deadline = rig.clock.instant().plus(Duration.ofHours(2)).truncatedTo(ChronoUnit.SECONDS);
        rig.course("server: {sweep: 'off'}", "words, deadline: '" + deadline + "'");
        rig.skipUntil(() -> rig.asStaff("/staff/").body().contains("Next deadline"));
        rig.until(() -> rig.onRecord("two", Push.Source.FETCH).contains(unannounced));
        rig.clock.skipTo(deadline.minus(Duration.ofMinutes(10)));
        rig.awaitStatus(rig.push("one", "first second, still in time"), "success");
        assertThat(rig.log).noneMatch(line -> line.contains("snapshot"));

        rig.clock.skipTo(deadline.plusSeconds(2));
        rig.until(() -> rig.log.stream().anyMatch(line -> line.contains("Final marks of words")));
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
        rig.skipUntil(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
    }

    @Test
    void mendingAnAddressInTheRosterEndsItsFailure() throws Exception {
        Path roster = rig.folder.resolve("roster.csv");
        String sound = Files.readString(roster);
        Files.writeString(roster, sound.replace("two.git", "tow.git"));
        rig.start();
        assertThat(rig.asStaff("/staff/").body()).contains("Fetching", "tow");
        Files.writeString(roster, sound);
        rig.skipUntil(() -> rig.asStaff("/staff/").body().contains("Nothing is failing"));
    }

    @RepeatedTest(5)
    void aPushThatCameWhileTheRationWasBeingUsedIsToldToWait() throws Exception {
        rig.course("server: {ration: {per-day: 1, every: 1h}}", "words");
        rig.start();
        rig.push("one", "hold first");
        rig.until(() -> !rig.marked.isEmpty());
        String held = rig.push("one", "first second");
        assertThat(rig.awaitStatus(held, "pending").text("description")).contains("being marked");
        rig.release.countDown();
        rig.until(() -> rig.statuses(held).size() == 2);
        assertThat(rig.statuses(held).get(1).text("description")).contains("Feedback is limited");
    }
}
