package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.ledger.Ledger;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import marker.course.testing.Extras;
import marker.course.testing.Folders;
import marker.course.testing.RealGitea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** A whole course on a real Gitea, with the real commands, browser and git client. */
@Tag("slow")
class GiteaIT {

    private static final String STAFF_TOKEN = "the-token-of-the-staff";

    @TempDir
    private Path folder;

    private final Map<String, String> secrets =
            new HashMap<>(Map.of("MARKER_WEBHOOK_SECRET", "a secret", "MARKER_STAFF_TOKEN", STAFF_TOKEN));
    private RealGitea gitea;
    private ServerProcess server;

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    void aCourseGoesFromItsKitToFinalMarks() throws Exception {
        gitea = new RealGitea();
        try (ServerProcess process = new ServerProcess(folder)) {
            server = process;
            setUp();
            assertThat(marker("distribute", "course.yaml", "--dry-run").out())
                    .contains("to do  sums-listed: create", "3 would change");
            assertThat(server.out()).doesNotExist();
            server.startWith(secrets);
            assertThat(marker("distribute", "course.yaml").out())
                    .contains("3 of 3 repositories made", "No account yet: `connects`, `idle`");

            signIn();
            Path connects = cloneOf("connects");
            Path listed = cloneOf("listed");
            assertThat(git(folder, "ls-remote", addressOf("listed", "connects")).exit())
                    .isNotZero();
            JsonNode status = statusOf("listed", push(listed, Sums.TRUNCATES));
            assertThat(status.toString()).contains("failure", "4/10", "marker/sums");
            assertThat(server.get(URI.create(status.path("target_url").asText()).getPath()))
                    .contains("half");

            Folders.write(folder.resolve("sums/handout/README.md"), "Halves round down.\n");
            assertThat(marker("distribute", "course.yaml").out())
                    .contains("differs from the handout in `README.md`", "0 changed");
            marker("kit", "sums", "--no-jar");
            assertThat(marker("distribute", "course.yaml").out()).contains("changes `README.md`.", "3 changed");
            assertThat(gitea.proposals("sums-connects")).containsExactly("handout-2");
            assertThat(statusOf("connects", push(connects, Sums.RIGHT)).toString())
                    .contains("success");
            git(connects, "pull", "--no-rebase", "--no-edit", "origin", "handout-2")
                    .succeeded();
            assertThat(connects.resolve("README.md")).hasContent("Halves round down.");
            assertThat(connects.resolve(Sums.FILE)).hasContent(Sums.RIGHT);

            Instant deadline = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.SECONDS);
            writeCourse(deadline);
            server.until(() -> Instant.now().isAfter(deadline.plusSeconds(1)));
            server.until(() -> Files.exists(server.out().resolve("sums/marks.csv")));
            assertThat(outcome("listed")).isEqualTo("MARKED 4, 0 days late");

            git(connects, "push").succeeded();
            gitea.renameRepository("sums-listed", "sums-renamed");
            statusOf("renamed", push(listed, Sums.RIGHT));

            marker("mark", "course.yaml");

            // The last never had an account, so staff must see that zero.
            assertThat(Stream.of("connects", "listed", "idle").map(this::outcome))
                    .containsExactly(
                            "MARKED 10, 0 days late", "MARKED 9, 1 days late", "NO_SUBMISSION 0, 0 days late, flagged");
            assertThat(marker("doctor", "course.yaml").out())
                    .contains("MARKER_GITEA_TOKEN is set", "read the repository of");
            assertThat(server.get("/health")).contains("\"failures\":0");
        }
    }

    private void setUp() throws Exception {
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            server.port = free.getLocalPort();
        }
        secrets.putAll(gitea.environment());
        secrets.putAll(gitea.addApplication(url() + "/connect/callback"));
        gitea.addUser(gitea.login("connects"));
        gitea.addUser(gitea.login("listed"));
        Sums.writeInto(folder);
        Folders.write(folder.resolve("sums/handout/README.md"), "Halves round up.\n");
        Folders.write(folder.resolve("sums/handout/" + Sums.FILE), "class Sums {}\n");
        Folders.write(
                folder.resolve("roster.csv"),
                "student,gitea username\nconnects,\nlisted," + gitea.login("listed") + "\nidle,\n");
        writeCourse(Instant.parse("2127-01-19T17:00:00Z"));
        marker("kit", "sums", "--no-jar");
    }

    private void writeCourse(Instant deadline) throws IOException {
        Folders.write(server.courseFile(), """
                roster: roster.csv
                out: out
                %s
                distribute: %s
                server: {url: '%s'}
                assignments:
                  - {path: sums, deadline: '%s', late: {per-day: 1 mark, counts: latest}}
                """.formatted(gitea.section(), gitea.organisation(), url(), deadline));
    }

    private void signIn() throws Exception {
        String home = homeOf("connects");
        ChromeDriver browser = Chromium.start();
        try {
            browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
            browser.get(home);
            browser.findElement(By.xpath("//button[contains(., 'Connect your Gitea account')]"))
                    .click();
            browser.findElement(By.name("user_name")).sendKeys(gitea.login("connects"));
            browser.findElement(By.name("password")).sendKeys(RealGitea.PASSWORD + "\n");
            browser.findElement(By.id("authorize-app")).click();
            assertThat(browser.findElement(By.linkText("Open your repository")).getDomAttribute("href") + ".git")
                    .isEqualTo(gitea.cloneUrl("sums-connects"));
            requireAccessible(browser, "connected");

            browser.get(homeOf("idle"));
            requireAccessible(browser, "unconnected");
            browser.findElement(By.xpath("//button[contains(., 'Connect your Gitea account')]"))
                    .click();
            assertThat(browser.findElement(By.id("problem")).getText())
                    .startsWith("The account")
                    .contains("already another student's");
            requireAccessible(browser, "refused");
        } finally {
            browser.quit();
        }
    }

    private static void requireAccessible(ChromeDriver browser, String name) throws IOException {
        for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
            Chromium.screen(browser, width, "light");
            assertThat(Accessibility.faults(browser)).isEmpty();
            Files.write(Path.of("target", name + "-" + width + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        }
    }

    private String homeOf(String student) throws Exception {
        String links = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(url() + "/staff/home-links.csv"))
                                .header("Authorization", "Bearer " + STAFF_TOKEN)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        return Pattern.compile("(?m)\\b" + student + ",.*(http[^,]*/home/[\\w-]+/)")
                .matcher(links)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private Path cloneOf(String student) {
        git(folder, "clone", addressOf(student, student), student).succeeded();
        return folder.resolve(student);
    }

    private String addressOf(String account, String student) {
        return gitea.cloneUrl("sums-" + student)
                .replace("://", "://" + gitea.login(account) + ":" + RealGitea.PASSWORD + "@");
    }

    private String push(Path clone, String source) throws IOException {
        Files.writeString(clone.resolve(Sums.FILE), source);
        git(clone, "commit", "--all", "--message", "Work").succeeded();
        git(clone, "push").succeeded();
        return git(clone, "rev-parse", "HEAD").out().strip();
    }

    private JsonNode statusOf(String student, String commit) throws Exception {
        server.until(() -> gitea.statuses("sums-" + student, commit)
                .path(0)
                .path("status")
                .asText()
                .matches("success|failure"));
        return gitea.statuses("sums-" + student, commit).get(0);
    }

    private String outcome(String student) {
        Report report;
        try (Ledger ledger = Ledger.open(server.out())) {
            report = ledger.finalReport("sums", student).orElseThrow();
        }
        ReportDeadline due = report.deadlines().get(0);
        return report.status() + " " + Marks.text(report.mark()) + ", " + due.daysLate() + " days late"
                + (due.flagged() ? ", flagged" : "");
    }

    private String url() {
        return "http://127.0.0.1:" + server.port;
    }

    private Cli marker(Object... arguments) {
        return Cli.run(
                        folder,
                        secrets,
                        Stream.concat(Stream.of(Cli.ROOT.resolve("bin/marker")), Stream.of(arguments))
                                .toArray())
                .succeeded();
    }

    private static Cli git(Path in, String... arguments) {
        return Cli.run(
                in,
                Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1", "GIT_TERMINAL_PROMPT", "0"),
                Stream.concat(
                                Stream.of(
                                        Extras.require("git"),
                                        "-c",
                                        "user.name=student",
                                        "-c",
                                        "user.email=student@example.org"),
                                Stream.of(arguments))
                        .toArray());
    }
}
