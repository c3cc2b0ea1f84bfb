package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import marker.server.hook.PushEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamedRepositoryTest {
    @TempDir
    private Path folder;

    @Test
    void itsPushesCountForAsLongAsTheHostSaysThatTheNameIsItsOwn() throws Exception {
        try (Rig rig = new Rig(folder, "one", "two")) {
            rig.start();
            String first = rig.push("one", "first");
            rig.awaitStatus(first, "failure");
            rig.github.renameRepository("course/one", "course/Renamed");

            ObjectNode push = named("course/Renamed", rig.commit("one", "words.scala", "first second"));
            assertThat(rig.deliver(push)).isEqualTo(202);
            assertThat(rig.awaitStatus(Rig.commitOf(push), "success").repository())
                    .isEqualTo("course/Renamed");
            assertThat(rig.log).anyMatch(line -> line.contains("is now called course/Renamed"));

            rig.github.renameRepository("course/Renamed", "course/again");
            assertThat(rig.deliver(named("course/Renamed", rig.commit("one", "words.scala", "by another"))))
                    .isEqualTo(200);
            assertThat(rig.webhooksOnRecord("one")).containsExactly(first, Rig.commitOf(push));
        }
    }

    @Test
    void aCopyOfItsCommitsIsNotTakenForItAndIsAskedAboutOnce() throws Exception {
        try (Rig rig = new Rig(folder, "one", "two")) {
            rig.start();
            String first = rig.push("one", "first");
            ObjectNode copy = named("course/copy", rig.commit("one", "words.scala", "second"));

            assertThat(rig.deliver(copy)).isEqualTo(200);
            assertThat(rig.deliver(copy)).isEqualTo(200);
            assertThat(rig.deliver(named(
                            "course/notes", copy.put("before", "a".repeat(40)).put("after", "b".repeat(40)))))
                    .isEqualTo(200);
            assertThat(rig.webhooksOnRecord("one")).containsExactly(first);
            assertThat(rig.github.requests())
                    .filteredOn(request -> request.startsWith("GET"))
                    .containsExactly("GET /api/v3/repos/course/one");
        }
    }

    @Test
    void aProjectThatMovedOnGitLabIsHeardAndAnswered() throws Exception {
        List<String> posts = new CopyOnWriteArrayList<>();
        HttpServer gitlab = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        gitlab.createContext("/", exchange -> answerForAMovedProject(exchange, posts));
        gitlab.start();
        try (Rig rig = new Rig(folder, "one")) {
            rig.environment.put("MARKER_GITLAB_TOKEN", "glpat-token");
            rig.course("gitlab: {api: 'http://127.0.0.1:" + gitlab.getAddress().getPort() + "/api/v4'}", "words");
            rig.start();
            String commit = Rig.commitOf(rig.commit("one", "words.scala", "first"));
            String body = """
                    {"ref": "refs/heads/main", "before": "%s", "after": "%s", "project": {"path_with_namespace": "school/year/moved"}}""".formatted(PushEvent.NO_COMMIT, commit);

            assertThat(rig.post("/webhook", body, "X-Gitlab-Event", "Push Hook", "X-Gitlab-Token", Rig.SECRET)
                            .statusCode())
                    .isEqualTo(202);
            rig.until(() -> posts.stream().anyMatch(post -> post.contains(commit) && post.contains("\"failed\"")));
            assertThat(rig.webhooksOnRecord("one")).containsExactly(commit);
        } finally {
            gitlab.stop(0);
        }
    }

    /** Its id is 7. A GET by its old path is redirected, and any other call by that path is refused. */
    private static void answerForAMovedProject(HttpExchange exchange, List<String> posts) throws IOException {
        try (exchange) {
            boolean reads = exchange.getRequestMethod().equals("GET");
            String path = exchange.getRequestURI().getRawPath();
            if (path.startsWith("/api/v4/projects/course%2Fone")) {
                exchange.getResponseHeaders().add("Location", "/api/v4/projects/7");
                exchange.sendResponseHeaders(reads ? 301 : 405, -1);
            } else if (reads && path.equals("/api/v4/projects/7")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write("{\"id\": 7, \"path_with_namespace\": \"school/year/moved\"}".getBytes(UTF_8));
            } else if (path.startsWith("/api/v4/projects/7/statuses/")) {
                posts.add(path + " " + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                exchange.sendResponseHeaders(201, -1);
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private static ObjectNode named(String name, ObjectNode push) {
        push.withObject("/repository").put("full_name", name);
        return push;
    }
}
