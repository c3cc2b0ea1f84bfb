package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import org.junit.jupiter.api.Test;

/** What a student's page says about deadlines, and about pushes that do not count. */
class PageDeadlinesTest extends RigTest {
    private static final String DUE = "words, deadline: 2020-01-19 17:00";

    @Test
    void aPushIsOnTimeThenLateThenTooLate() throws Exception {
        rig.course("grace: 5m\nlate: {per-day: 10%, days: 2}", DUE);
        rig.start();
        String link = rig.link("one");
        assertThat(rig.text(link))
                .contains(
                        "Your deadline 2020-01-19 17:00 UTC, with a grace period of 5 minutes Passed",
                        "accepted until 2020-01-21 17:05 UTC. Penalty: 10% of the maximum a day.");

        pushAt("one", "first", "2020-01-19T17:05:00Z");
        assertThat(rig.text(link)).contains("17:05 UTC On time").doesNotContain("It was pushed at");
        pushAt("one", "first again", "2020-01-19T17:05:01Z");
        assertThat(rig.text(link)).contains("is 1 day late. It was pushed at 2020-01-19 17:05:01 UTC.");
        String last = pushAt("one", "second", "2020-01-21T17:05:01Z");
        assertThat(rig.text(link))
                .containsSubsequence("is late, and does not count.", "Does not count", "1 day late", "On time");

        try (Ledger ledger = Ledger.open(rig.out())) {
            ledger.decisions()
                    .record(new StaffDecision(
                            "words", "one", null, last, null, null, BigDecimal.TEN, "Ill.", "staff", Instant.now()));
        }
        assertThat(rig.text(link)).contains("Accepted by staff").doesNotContain("is late, and");
    }

    @Test
    void eachDeadlineIsJudgedApartAndAPushThatWasOnlySeenIsNotCalledLate() throws Exception {
        // With the same content in the same second, both students' commits would have one id.
        String seen = Rig.commitOf(rig.commit("two", "words.scala", "second"));
        rig.course("", "words, deadline: 2999-01-01 12:00, task-deadlines: [{tasks: [1], deadline: 2020-01-19 17:00}]");
        rig.start();
        pushAt("one", "first", "2020-01-20T09:00:00Z");
        assertThat(rig.text(rig.link("one")))
                .contains(
                        "Your deadline for task 1 2020-01-19",
                        "Your deadline for task 2 2999-01-01",
                        "does not count for task 1.",
                        "On time for task 2");
        rig.awaitStatus(seen, "failure");
        assertThat(rig.text(rig.link("two")))
                .contains("may be late for task 1. It was first seen at")
                .doesNotContain("Does not count");
    }

    @Test
    void anExtensionIsShownOnlyAtALinkThatNobodyElseHas() throws Exception {
        Files.writeString(rig.folder.resolve("extensions.csv"), "student,deadline\none,2999-01-01\n");
        rig.course("server: {final-on-commits: false}", DUE + ", extensions: extensions.csv");
        rig.start();
        String posted = linkOn(pushAt("one", "first", "2020-01-20T09:00:00Z"));

        assertThat(rig.text(rig.link("one"))).contains("2999-01-01 17:00 UTC Extended", "On time");
        assertThat(rig.text(posted))
                .contains("Course deadline 2020-01-19", "is late, unless you have an extension")
                .doesNotContain("2999-", "Extended");
        assertThat(rig.text(rig.link("two")))
                .contains("Your deadline 2020-01-19")
                .doesNotContain("2999-");
    }

    @Test
    void aGroupSeesItsExtensionButAMemberWhoLeavesLearnsNothingNew() throws Exception {
        Files.writeString(rig.folder.resolve("extensions.csv"), "student,deadline\none,2999-01-01\n");
        Files.writeString(
                rig.folder.resolve("roster.csv"),
                "student,repository,group\none,%1$s,A\npartner,%1$s,A\n"
                        .formatted(rig.repository("one").toUri()));
        rig.course("", DUE + ", extensions: extensions.csv");
        rig.start();
        String ofTheGroup = linkOn(pushAt("one", "first", "2020-01-20T09:00:00Z"));
        assertThat(rig.text(ofTheGroup)).contains("2999-01-01 17:00 UTC Extended", "Group one, partner");

        rig.roster("one one");
        rig.restart();
        String later = linkOn(pushAt("one", "second", "2020-01-21T09:00:00Z"));
        rig.deliver(rig.commit("one", "words.scala", "private").put("ref", "refs/heads/draft"));
        assertThat(rig.text(later)).contains("Course deadline", "draft").doesNotContain("2999-");
        assertThat(rig.text(ofTheGroup)).contains("has been replaced").doesNotContain("deadline", "On time", "draft");
    }

    @Test
    void aPushThatWaitsForFeedbackIsCalledInTimeOnlyIfItIs() throws Exception {
        rig.course("server: {ration: {every: 2h}}", DUE);
        rig.start();
        String link = rig.link("one");
        pushAt("one", "first", "2020-01-19T16:00:00Z");
        rig.awaitStatus(deliverAt("one", "second", "2020-01-19T16:30:00Z"), "pending");
        assertThat(rig.text(link)).contains("limits how often you get feedback. It was pushed in time");

        rig.awaitStatus(deliverAt("one", "first second", "2020-01-19T17:30:00Z"), "pending");
        assertThat(rig.text(link))
                .contains("limits how often", "is late, and does not count.")
                .doesNotContain("pushed in time");
        assertThat(rig.text(link + "?push=2")).contains("got no feedback, because a newer push");
    }

    @Test
    void aPushToAnotherBranchDoesNotCountUntilItIsMerged() throws Exception {
        rig.start();
        pushAt("one", "first", "2020-01-19T16:00:00Z");
        ObjectNode push = rig.commit("one", "words.scala", "second");
        rig.deliver(push.deepCopy().put("ref", "refs/heads/draft"));
        assertThat(rig.text(rig.link("one"))).contains("does not count. It was pushed to the branch draft");
        assertThat(rig.text(rig.link("two"))).doesNotContain("draft");

        rig.deliver(push);
        assertThat(rig.text(rig.link("one"))).doesNotContain("draft");
    }

    private String linkOn(String commit) {
        return URI.create(rig.awaitStatus(commit, "failure").text("target_url")).getPath();
    }

    private String pushAt(String student, String content, String time) throws Exception {
        String commit = deliverAt(student, content, time);
        rig.awaitStatus(commit, "failure");
        return commit;
    }

    /** It waits for the run at the deadline, whose polling might otherwise find the commit before its webhook. */
    private String deliverAt(String student, String content, String time) throws Exception {
        rig.until(() -> rig.asStaff("/staff/").body().matches("(?s).*(Marked as of|No deadline|Next deadline).*")
                && rig.get("/metrics").body().contains("marker_fetches_waiting 0"));
        ObjectNode push = rig.commit(student, "words.scala", content);
        push.withObject("/repository").put("pushed_at", Instant.parse(time).getEpochSecond());
        rig.deliver(push);
        return Rig.commitOf(push);
    }
}
