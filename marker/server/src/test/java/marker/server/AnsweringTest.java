package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import marker.course.github.GitHub;
import marker.course.github.GitHubStandIn;
import marker.server.hook.PushEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AnsweringTest extends RigTest {
    @Test
    void anAppAnswersWithACheckRunAtThePublicAddress() throws Exception {
        rig.environment.putAll(rig.github.appEnvironment());
        rig.course("server: {url: 'https://marker.example.edu/course/'}", "words");
        rig.start();
        rig.push("one", "first " + "é".repeat(70_000));
        rig.until(() -> rig.github.checkRuns().size() == 2);

        JsonNode done = rig.github.checkRuns().get(1).body();
        assertThat(rig.github.checkRuns().get(0).text("status")).isEqualTo("in_progress");
        assertThat(rig.github.requests()).last().asString().startsWith("PATCH ");
        assertThat(done.path("conclusion").asText()).isEqualTo("failure");
        assertThat(done.path("details_url").asText()).startsWith("https://marker.example.edu/course/reports/");
        assertThat(done.at("/output/summary").asText())
                .contains("| ✓ | first | 0.5 / 0.5 |", "| ✗ | second | 0 / 9.5 |");
        assertThat(done.at("/output/annotations/0/path").asText()).isEqualTo("words.scala");
        assertThat(rig.github.statuses()).isEmpty();
        assertThat(rig.github.refusals()).isEmpty();
    }

    @Test
    void anAnswerOutlastsAnOutageAndWaitsOutALimit() throws Exception {
        rig.start();
        rig.github.answerNext(502, "Bad token " + GitHubStandIn.TOKEN, Map.of());
        rig.github.answerNext(403, "secondary rate limit", Map.of("retry-after", "1200"));
        Instant pushed = rig.clock.instant();
        String commit = rig.push("one", "first second");
        rig.skipUntil(() -> rig.log.stream().anyMatch(line -> line.contains("rate limit")));

        rig.skipUntil(Duration.ofMinutes(1), () -> rig.hasStatus(commit, "success"));

        assertThat(rig.awaitStatus(commit, "success").at()).isAfter(pushed.plusSeconds(1201));
        assertThat(String.join("\n", rig.log)).contains("502", "rate limit").doesNotContain(GitHubStandIn.TOKEN);
    }

    @Test
    void anAnswerThatMeetsAConflictIsTriedAgainUnasked() throws Exception {
        rig.course("server: {posts-a-minute: 4}", "words");
        rig.start();
        rig.awaitStatus(rig.push("two", "first"), "failure");
        rig.github.answerNext(409, "Another update to this commit status is in progress", Map.of());

        // Posts are now scarce, so the one that is refused is the result.
        String commit = rig.push("one", "first second");
        rig.until(() -> rig.log.stream().anyMatch(line -> line.contains("409")));
        rig.skipUntil(() -> rig.hasStatus(commit, "success"));
    }

    @Test
    void aRefusedAnswerIsKeptForWhenTheTokenIsMended() throws Exception {
        rig.environment.put(GitHub.TOKEN_VARIABLE, "an-expired-token");
        rig.start();
        String commit = rig.push("one", "first second");
        rig.until(() -> rig.asStaff("/staff/").body().contains("401")
                && rig.get(rig.link("one")).body().contains("<progress"));
        rig.server.close();
        rig.environment.putAll(rig.github.environment());
        rig.start();
        rig.awaitStatus(commit, "success");
        assertThat(rig.marked).hasSize(1);
    }

    @Test
    void whenPostsAreScarceResultsGetThem() throws Exception {
        rig.course("server: {posts-a-minute: 4}", "words");
        rig.start();
        rig.awaitStatus(rig.push("one", "first"), "failure");
        rig.awaitStatus(rig.push("two", "first too"), "failure");
        rig.awaitStatus(rig.push("one", "first second"), "success");
        rig.push("two", "second");
        rig.until(() -> rig.get(rig.link("two")).body().contains("9.5 / 10"));
        assertThat(rig.github.statuses())
                .extracting(status -> status.text("state"))
                .containsExactly("pending", "failure", "failure", "success");
    }

    @Test
    void withoutATokenNothingIsPostedAndTheReportIsStillMade() throws Exception {
        rig.environment.remove(GitHub.TOKEN_VARIABLE);
        rig.start();
        rig.push("one", "first");
        rig.until(() -> rig.get(rig.link("one")).body().contains("0.5 / 10")
                && rig.get("/health").body().contains("\"outbox\":0"));
        assertThat(rig.github.requests()).isEmpty();
    }

    @Test
    void gitLabsPushIsAnsweredInGitLabsWords() throws Exception {
        List<String> posts = new CopyOnWriteArrayList<>();
        HttpServer gitlab = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        gitlab.createContext("/", exchange -> {
            posts.add(exchange.getRequestHeaders().getFirst("Authorization") + " " + exchange.getRequestURI() + " "
                    + new JsonMapper()
                            .readTree(exchange.getRequestBody())
                            .path("state")
                            .asText());
            exchange.sendResponseHeaders(201, -1);
            exchange.close();
        });
        gitlab.start();
        try {
            rig.environment.put("MARKER_GITLAB_TOKEN", "glpat-token");
            rig.course("gitlab: {api: 'http://127.0.0.1:" + gitlab.getAddress().getPort() + "/api/v4'}", "words");
            rig.start();
            String commit = Rig.commitOf(rig.commit("one", "words.scala", "first"));
            String body = """
                    {"ref": "refs/heads/main", "before": "%s", "after": "%s", "project": {"path_with_namespace": "course/one"}}""".formatted(PushEvent.NO_COMMIT, commit);
            for (int expected : List.of(202, 200)) {
                assertThat(rig.post("/webhook", body, "X-Gitlab-Event", "Push Hook", "X-Gitlab-Token", Rig.SECRET)
                                .statusCode())
                        .isEqualTo(expected);
            }
            rig.until(() -> posts.size() == 2);
            String call = "Bearer glpat-token /api/v4/projects/course%2Fone/statuses/" + commit;
            assertThat(posts).containsExactly(call + " pending", call + " failed");
            assertThat(rig.webhooksOnRecord("one")).hasSize(1);
        } finally {
            gitlab.stop(0);
        }
    }

    @Test
    @Tag("slow")
    void moreAnswersThanAMinuteAllowsAreNeverRefused() throws Exception {
        rig.github.limitNewContent();
        rig.course("server: {posts-a-minute: 80}", "words");
        for (int i = 0; i < 85; i++) {
            rig.enrol("s" + i);
            rig.commit("s" + i, "words.scala", "first");
        }
        rig.start();
        rig.until(() -> rig.github.statuses().size() >= 80);
        rig.until(() -> rig.get("/metrics").body().contains("marker_jobs_total{outcome=\"marked\"} 85"));
        rig.skipUntil(Duration.ofSeconds(10), () -> rig.get("/health").body().contains("\"outbox\":0"));
        assertThat(rig.github.statuses())
                .filteredOn(status -> status.text("state").equals("failure"))
                .hasSize(85);
        assertThat(rig.github.refusals()).isEmpty();
    }
}
