package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.hand.Hold;
import marker.course.hand.Marking;
import marker.course.hand.Round;
import marker.course.ledger.Ledger;
import marker.course.review.Appeals;
import marker.course.review.MarkedAssignment;
import marker.course.review.Overrides;
import marker.course.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What students see of appeals, holds and hand marks. "one" has earned 0.5 by the checks, and "two" 9.5. */
class StaffDecisionsTest extends HomeCourse {
    private static final Author STAFF = new Author("the-lecturer", "A private reason.");

    private Ledger ledger;
    private MarkedAssignment marked;

    @AfterEach
    void closeTheLedger() {
        if (ledger != null) {
            ledger.close();
        }
    }

    @Test
    void aStudentAsksAboutATaskWithinTheWindowAndSeesTheAnswer() throws Exception {
        markTheDeadline();
        assertThat(appeal("one", "task=2&text=early").statusCode()).isEqualTo(403);
        release();
        assertThat(rig.text(rig.link("one"))).contains("Until 2127-01-26 17:0", "Task 2: second (0 / 9.5)");
        assertThat(appeal("one", "task=2&text=forged", "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(appeal("one", "task=9&text=kept+</textarea>").body())
                .contains("was not sent", "kept &lt;/textarea&gt;</textarea>");
        for (int i = 0; i < 2; i++) {
            assertThat(appeal("one", "task=2&text=<b>Please</b>+look.&student=two")
                            .statusCode())
                    .isEqualTo(303);
        }
        assertThat(appeal("one", "task=2&text=More").body()).contains("already asked", "More</textarea>");
        assertThat(rig.get(rig.link("one")).body())
                .contains("&lt;b&gt;Please", "Waiting for an answer")
                .doesNotContain("<option value=\"2\"");
        assertThat(rig.text(rig.link("two"))).doesNotContain("Please", "Waiting for an answer");
        assertThat(rig.text(home("one"))).contains("about task 2 is waiting");

        Appeals appeals = new Appeals(marked);
        assertThat(appeals.all()).hasSize(1);
        appeals.answer(appeals.all().get(0).request().id(), 0, "You are <i>right</i>.", "4", STAFF);
        assertThat(rig.get(rig.link("one")).body())
                .contains("You are &lt;i&gt;right", "was set to 4.")
                .doesNotContain(STAFF.name());
        assertThat(rig.text(rig.link("one")))
                .contains("went from 0.5 / 10 to 4.5 / 10. Staff changed the mark of task 2.");
        assertThat(rig.text(home("one"))).contains("Final mark: 4.5 / 10", "about task 2 has an answer");

        rig.clock.skip(Duration.ofDays(7));
        assertThat(appeal("one", "task=1&text=Too+late").body())
                .contains("has ended", "Too late</textarea>")
                .doesNotContain("Send the request");
        assertThat(rig.text(rig.link("one"))).contains("The time for asking ended at 2127-01-26", "You are");
    }

    @Test
    void aHeldReportIsHiddenEverywhereAndItsWindowRunsOnlyWhileItIsShown() throws Exception {
        markTheDeadline();
        hold(true);
        release();
        new Overrides(marked, "one").setTask("2", "3.33", STAFF);
        assertHidden("one");
        assertThat(rig.text(home("two"))).contains("Final mark: 9.5 / 10", "until 2127-01-26");

        rig.clock.skip(Duration.ofDays(10));
        hold(false);
        assertThat(rig.text(rig.link("one")))
                .contains("3.83 / 10", "Until 2127-02-05")
                .doesNotContain("Your mark has changed");
        rig.clock.skip(Duration.ofDays(1));
        hold(true);
        rig.clock.skip(Duration.ofDays(10));
        hold(false);
        assertThat(rig.text(rig.link("one"))).contains("Until 2127-02-15");
    }

    @Test
    void aReportThatAwaitsHandMarkingIsHiddenAndItsFirstMarkIsNoChange() throws Exception {
        rig.byHand = true;
        markTheDeadline();
        release();
        assertHidden("one");
        markByHand("8", false);
        assertHidden("one");

        rig.clock.skip(Duration.ofDays(10));
        markByHand("6", true);
        assertThat(rig.text(home("one"))).contains("Final mark: 6.5 / 10");
        assertThat(rig.text(rig.link("one"))).contains("Until 2127-02-05").doesNotContain("Your mark has changed");
        assertHidden("two");
        rig.clock.skip(Duration.ofMinutes(1));
        markByHand("7", true);
        assertThat(rig.text(rig.link("one")))
                .contains("went from 6.5 / 10 to 7.5 / 10. Staff changed the mark of task 2.");
        assertThat(rig.get(json("one")).body()).contains("\"mark\": 7.5").doesNotContain(STAFF.name());
    }

    @Test
    void anExtensionDelaysTheWindow() throws Exception {
        Folders.write(rig.folder.resolve("extensions.csv"), "student,days\none,3\n");
        markTheDeadline("extensions: extensions.csv");
        release();
        rig.clock.skip(Duration.ofDays(4));
        assertThat(rig.text(rig.link("one"))).contains("Until 2127-01-29 17:00 UTC");
    }

    private void markTheDeadline(String... settings) throws Exception {
        rig.course("appeals: 7 days\n" + String.join("\n", settings), ASSIGNMENT);
        rig.start();
        upload("one", "first");
        upload("two", "second");
        rig.clock.skipTo(DEADLINE.plusSeconds(2));
        rig.until(() -> rig.log.stream().anyMatch(line -> line.contains("Final marks of words")));
        ledger = Ledger.open(rig.out(), rig.clock);
        marked = MarkedAssignment.of(ledger, "words", null);
    }

    private void assertHidden(String student) throws Exception {
        for (String path : List.of(home(student), rig.link(student), json(student))) {
            assertThat(rig.get(path).body())
                    .as(path)
                    .doesNotContain("Final mark:", Rig.HIDDEN, "\"final\"", "3.33", "id=\"appeals\"");
        }
        assertThat(rig.text(home(student))).contains("Your final report is not ready");
        assertThat(appeal(student, "task=1&text=Why").statusCode()).isEqualTo(403);
    }

    private void hold(boolean held) {
        ledger.actions().record(Hold.KIND, Scope.of("words", "one"), new Hold(held), STAFF);
    }

    private void markByHand(String mark, boolean done) {
        Marking.Entry entry = new Marking.Entry(List.of(), new BigDecimal(mark), "", new BigDecimal("9.5"));
        ledger.actions()
                .record(
                        Marking.KIND,
                        Round.FIRST.scope("words", "one"),
                        new Marking(Map.of("2", entry), List.of(), "", done, Marking.workOf(marked.result("one"))),
                        STAFF);
    }

    private String json(String student) {
        return rig.link(student).replace(".html", ".json");
    }

    private HttpResponse<String> appeal(String student, String form, String... headers) throws Exception {
        return rig.post(rig.link(student).replace("report.html", "appeal"), form, headers);
    }
}
