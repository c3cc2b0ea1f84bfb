package marker.app.operating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import marker.app.terminal.Terminal;
import marker.course.coursefile.Course;
import marker.course.github.GitHubStandIn;
import marker.course.testing.Folders;
import marker.course.testing.SampleRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class CredentialChecksTest {
    private static final String GITLAB_TOKEN = "glpat-token";
    private static final String DEADLINE = ", deadline: 2025-03-28 17:00";

    @TempDir
    private Path folder;

    @Test
    void aCourseOnGitLabIsFetchedWithGitLabsToken() throws IOException {
        HttpServer gitlab = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        gitlab.createContext("/class/one.git", CredentialChecksTest::serveAnEmptyPrivateProject);
        gitlab.createContext("/api/v4/projects/class/one/events", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("[]".getBytes(UTF_8));
            }
        });
        gitlab.start();
        try {
            String host = "http://127.0.0.1:" + gitlab.getAddress().getPort();
            Course course = course("gitlab: {api: '" + host + "/api/v4'}", host + "/class/one.git", DEADLINE);

            assertThat(examine(course, Map.of("MARKER_GITLAB_TOKEN", GITLAB_TOKEN)))
                    .contains("MARKER_GITLAB_TOKEN is set", "read the repository of one", "Nothing to fix")
                    .containsPattern("ok +deadlines .*GitLab's record of pushes to class/one")
                    .doesNotContain(GITLAB_TOKEN, "MARKER_GITHUB_TOKEN");
            assertThat(examine(course, Map.of("MARKER_GITHUB_TOKEN", GITLAB_TOKEN)))
                    .containsPattern("note +GitLab +no token")
                    .containsPattern("FIX +students");
        } finally {
            gitlab.stop(0);
        }
    }

    @Test
    void aRecordOfPushesThatCannotBeReadIsAFaultIfThereIsADeadline() throws Exception {
        SampleRepository.bare(folder.resolve("class/one.git"));
        try (GitHubStandIn github = new GitHubStandIn()) {
            github.addRepository("class/one", "");
            String api = "github: {api: '" + github.api() + "'}";
            Course course = course(api, "class/one.git", DEADLINE);

            assertThat(examine(course, github.environment()))
                    .containsPattern("ok +deadlines +words: .* class/one")
                    .contains("Nothing to fix");
            github.answerNext(403, "Resource not accessible", Map.of("x-accepted-github-permissions", "contents=read"));
            assertThat(examine(course, github.environment()))
                    .containsPattern("FIX +deadlines .*Grant the permission contents=read")
                    .contains("1 to fix");
            assertThat(examine(course(api, "class/one.git", ""), Map.of()))
                    .containsPattern("note +deadlines .*Set MARKER_GITHUB_TOKEN")
                    .contains("Nothing to fix");
        }
    }

    private Course course(String host, String repository, String deadline) throws IOException {
        Folders.write(folder.resolve("words/assignment.yaml"), "id: words");
        Files.writeString(folder.resolve("roster.csv"), "student,repository\none," + repository + "\n");
        return Course.read(Files.writeString(
                folder.resolve("course.yaml"),
                "roster: roster.csv\ntimezone: UTC\n" + host + "\nassignments: [{path: words" + deadline + "}]\n"));
    }

    private static String examine(Course course, Map<String, String> environment) {
        StringWriter out = new StringWriter();
        CommandLine command = new CommandLine(CommandSpec.create()).setOut(new PrintWriter(out, true));
        Findings findings = new Findings(new Terminal(command.getCommandSpec()));
        new CredentialChecks(findings, course, environment).tryOn(course);
        findings.finish();
        return out.toString();
    }

    private static void serveAnEmptyPrivateProject(HttpExchange exchange) throws IOException {
        try (exchange) {
            String login = exchange.getRequestHeaders().getFirst("Authorization");
            if (login == null
                    || !new String(Base64.getDecoder().decode(login.substring("Basic ".length())), UTF_8)
                            .endsWith(":" + GITLAB_TOKEN)) {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"GitLab\"");
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            exchange.getResponseHeaders().add("Content-Type", "application/x-git-upload-pack-advertisement");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("001e# service=git-upload-pack\n00000000".getBytes(UTF_8));
        }
    }
}
