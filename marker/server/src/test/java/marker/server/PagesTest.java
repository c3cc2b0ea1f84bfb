package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import org.junit.jupiter.api.Test;

class PagesTest extends RigTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    @Test
    void aLinkShowsOneStudentsReportAndProgress() throws Exception {
        rig.start();
        String json = rig.link("one").replace(".html", ".json");
        assertThat(rig.get(json).statusCode()).isEqualTo(202);
        String first = rig.push("one", "first");
        rig.awaitStatus(first, "failure");
        rig.awaitStatus(rig.push("one", "first second <script>alert(1)</script>"), "success");

        HttpResponse<String> page = rig.get(rig.link("one"));
        assertThat(page.body())
                .containsSubsequence("Your progress", "10 / 10", "0.5 / 10", "<footer")
                .contains("&lt;script&gt;alert");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'sha256-", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(rig.get(json).body())
                .contains("\"mark\": 10,")
                .isEqualTo(
                        rig.get(rig.link("one"), "Accept", "application/json").body());
        assertThat(rig.get(json + "?push=1").body()).contains(first);
        assertThat(rig.get(rig.link("two") + "?push=1").statusCode()).isEqualTo(404);
        assertThat(rig.get("/reports/one/report.html").statusCode()).isEqualTo(404);
        assertThat(String.join("\n", rig.log)).doesNotContain(rig.link("one"));
    }

    @Test
    void anErrorLeavesTheEarlierMarkShowing() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "second"), "failure");
        rig.awaitStatus(rig.push("one", "error"), "error");
        assertThat(rig.get(rig.link("one")).body()).contains("<b>9.5</b>", "Could not be marked");
        rig.until(() -> rig.asStaff("/staff/").body().contains("The compiler died."));
        for (String path : List.of(".html", ".json", ".html?push=2", ".json?push=2")) {
            assertThat(rig.get(rig.link("one").replace(".html", path)).body())
                    .contains("Staff can see the reason.")
                    .doesNotContain("The compiler died.");
        }
    }

    @Test
    void eachMarkingOfOneCommitKeepsItsOwnReport() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        rig.scheme("words", "Better words");
        rig.restart();
        String json = rig.link("one").replace(".html", ".json");
        rig.until(() -> rig.get(json).body().contains("Better words"));
        assertThat(rig.get(json + "?push=1").body()).contains("\"title\": \"Words\"");
        assertThat(rig.get(json + "?push=2").body()).contains("Better words");
    }

    @Test
    void staffPagesNeedTheToken() throws Exception {
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        List<String> paths = List.of(
                "",
                "state.json",
                "links.csv",
                "feedback/words/index.html",
                "feedback/words/marks.csv",
                "feedback/words/students/one/report.html");
        assertThat(rig.post("/staff/sign-in", "token=wrong", "Content-Type", FORM)
                        .statusCode())
                .isEqualTo(401);
        String cookie = rig.post("/staff/sign-in", "token=" + Rig.STAFF_TOKEN, "Content-Type", FORM)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        assertThat(cookie).contains("HttpOnly").doesNotContain(Rig.STAFF_TOKEN);
        String session = cookie.substring(0, cookie.indexOf(';'));
        for (String path : paths) {
            assertThat(rig.get("/staff/" + path).statusCode()).as(path).isEqualTo(401);
            assertThat(rig.get("/staff/" + path, "Cookie", session.replaceFirst("=", "=9"))
                            .statusCode())
                    .isEqualTo(401);
            assertThat(rig.get("/staff/" + path, "Cookie", session).statusCode())
                    .as(path)
                    .isEqualTo(200);
        }
        assertThat(rig.post("/staff/retry", "").statusCode()).isEqualTo(401);
        assertThat(rig.post("/staff/retry", "", "Cookie", session, "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(rig.post("/staff/retry", "", "Cookie", session, "Sec-Fetch-Site", "same-origin")
                        .statusCode())
                .isEqualTo(303);
        assertThat(rig.asStaff("/staff/links.csv").body())
                .contains("two,words," + rig.server.address() + rig.link("two"));
        assertThat(rig.asStaff("/staff/feedback/words/marks.csv").body()).contains("one,marked,0.5,10");
    }

    @Test
    void aSessionOutlastsARestartButNotASignOutOrANewToken() throws Exception {
        rig.start();
        String leaves = signIn();
        String stays = signIn();

        rig.post("/staff/sign-out", "", "Cookie", leaves);
        assertThat(rig.get("/staff/", "Cookie", leaves).statusCode()).isEqualTo(401);
        rig.restart();
        assertThat(rig.get("/staff/", "Cookie", leaves).statusCode()).isEqualTo(401);
        assertThat(rig.get("/staff/", "Cookie", stays).statusCode()).isEqualTo(200);

        rig.environment.put(Secrets.STAFF_VARIABLE, "another-token-of-the-staff");
        rig.restart();
        assertThat(rig.get("/staff/", "Cookie", stays).statusCode()).isEqualTo(401);
    }

    @Test
    void aStaffTokenIsMadeIfNoneIsSet() throws Exception {
        rig.environment.remove(Secrets.STAFF_VARIABLE);
        rig.listen();
        String token = Files.readString(rig.out().resolve(".marker/server/staff-token"))
                .strip();
        assertThat(rig.get("/staff/", "Authorization", "Bearer " + token).statusCode())
                .isEqualTo(200);
        assertThat(String.join("\n", rig.log)).contains("staff-token").doesNotContain(token);
    }

    @Test
    void theFinalReportIsTheStaffsUntilItIsReleased() throws Exception {
        Path roster = rig.folder.resolve("roster.csv");
        Files.writeString(roster, Files.readString(roster) + "partner," + rig.repository("two") + "\n");
        String shared = Rig.commitOf(rig.commit("two", "words.scala", "second"));
        rig.commit("one", "words.scala", "first");
        rig.course("", "words, deadline: 2020-01-19 17:00");
        rig.start();
        rig.until(() -> rig.log.stream().anyMatch(line -> line.contains("Final marks of words")));
        String groupLink = rig.awaitStatus(shared, "failure")
                .text("target_url")
                .replace(rig.server.address().toString(), "");
        rig.until(() -> rig.get(rig.link("one")).body().contains("<progress"));

        assertThat(rig.asStaff("/staff/final/words/students/one/report.html").body())
                .contains("Marking report");
        assertThat(rig.get("/staff/final/words/students/one/report.html").statusCode())
                .isEqualTo(401);
        assertThat(rig.asStaff("/staff/final/words/%2E%2E/%2E%2E/roster.csv").statusCode())
                .isIn(400, 404);
        assertThat(modeAt(rig.link("one"))).isEqualTo("feedback");
        try (Ledger ledger = Ledger.open(rig.out())) {
            ledger.decisions().record(new Decisions.Release("words", true, "staff", Instant.now()));
        }
        assertThat(modeAt(rig.link("one"))).isEqualTo("final");
        assertThat(modeAt(rig.link("partner"))).isEqualTo("final");
        assertThat(modeAt(groupLink)).isEqualTo("feedback");
    }

    private String signIn() throws Exception {
        return rig.post("/staff/sign-in", "token=" + Rig.STAFF_TOKEN, "Content-Type", FORM)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", 2)[0];
    }

    private String modeAt(String link) throws Exception {
        return rig.get(link.replace(".html", ".json")).body().replaceFirst("(?s).*\"mode\": \"(\\w+)\".*", "$1");
    }
}
