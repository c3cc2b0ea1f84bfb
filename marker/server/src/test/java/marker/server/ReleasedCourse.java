package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import marker.course.batch.WrittenReports;
import marker.course.github.GitHubStandIn;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;

/** A course whose deadline has passed. Student "one" has earned 0.5, and "two" 9.5. */
abstract class ReleasedCourse extends RigTest {
    static final String ASSIGNMENT = "words, deadline: 2020-01-19 17:00";
    static final Instant IN_TIME = Instant.parse("2020-01-18T12:00:00Z");
    static final String REASON = "A private matter.";

    String commitOfOne;

    @BeforeEach
    void handIn() throws IOException {
        commitOfOne = Rig.commitOf(rig.commit("one", "words.scala", "first", IN_TIME));
        rig.commit("two", "words.scala", "second", IN_TIME);
        rig.course("", ASSIGNMENT);
    }

    /** Starts the server, and once it has marked the deadline gives "one" a 7 and releases. */
    void startAndRelease() throws IOException {
        rig.start();
        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
        rig.awaitStatus(commitOfOne, "failure");
        overrideOne(new BigDecimal(7), REASON);
        release(true);
    }

    /** With no mark, it withdraws the override. */
    void overrideOne(@Nullable BigDecimal mark, String reason) throws IOException {
        try (Ledger ledger = Ledger.open(rig.out())) {
            BigDecimal earned = new BigDecimal("0.5");
            ledger.decisions()
                    .record(new StaffDecision(
                            "words", "one", mark, null, null, earned, BigDecimal.TEN, reason, "staff", Instant.now()));
            WrittenReports.refresh(rig.out().resolve("words"), ledger, "words", List.of("one"), () -> {});
        }
    }

    void release(boolean released) {
        try (Ledger ledger = Ledger.open(rig.out())) {
            ledger.decisions().record(new Decisions.Release("words", released, "staff", Instant.now()));
        }
    }

    /** The path of the newest link on the commit. */
    String postedOn(String commit) {
        List<GitHubStandIn.Posted> statuses = rig.statuses(commit);
        return URI.create(statuses.get(statuses.size() - 1).text("target_url")).getPath();
    }

    void assertOpensTheFinalReportOfOne(String link) throws Exception {
        assertThat(rig.get(link).body()).contains(REASON, Rig.HIDDEN);
    }

    void assertOpensNoFinalReport(String link) throws Exception {
        for (String path : List.of(link, link.replace(".html", ".json"))) {
            HttpResponse<String> reply = rig.get(path);
            assertThat(reply.statusCode()).isIn(200, 202);
            assertThat(reply.body()).doesNotContain(REASON, Rig.HIDDEN, "Marking report", "\"final\"");
        }
    }
}
