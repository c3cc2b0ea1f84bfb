package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.github.GitHubStandIn;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.testing.SampleRepository;
import marker.server.hook.PushEvent;
import marker.server.hook.PushSender;
import marker.server.hook.Secret;
import org.eclipse.jgit.lib.FileMode;

/** {@code marker serve} in a process of its own, with a repository for each student and a stand-in GitHub. */
final class ServedCourse implements AutoCloseable {
    private static final String SECRET = "the webhook's secret";
    private static final Pattern LISTENING = Pattern.compile("Listening on (http://[\\d.]+:\\d+)");
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    final GitHubStandIn github = new GitHubStandIn();
    private final Path folder;
    private final String file;
    private final Map<Integer, String> tips = new ConcurrentHashMap<>();
    private Process process;
    private URI address;
    private PushSender sender;

    /** A commit in a student's repository. */
    record Pushed(int student, String before, String commit) {}

    static ServedCourse ofDocdiff(Path folder, int students) throws Exception {
        return new ServedCourse(folder, students, Cli.ROOT.resolve("reference/docdiff"), "docdiff.scala");
    }

    static ServedCourse ofSums(Path folder, int students) throws Exception {
        return new ServedCourse(folder, students, Sums.writeInto(folder), Sums.FILE);
    }

    /** {@code file} is the name of the one file that students push. */
    ServedCourse(Path folder, int students, Path assignment, String file) throws Exception {
        this.file = file;
        this.folder = folder.toRealPath();
        StringBuilder roster = new StringBuilder("student,repository\n");
        for (int student = 0; student < students; student++) {
            SampleRepository.bare(repository(student));
            github.addRepository(nameOf(student), "");
            roster.append("s" + student + "," + nameOf(student) + ".git\n");
        }
        Files.writeString(folder.resolve("roster.csv"), roster);
        Files.writeString(courseFile(), """
                roster: roster.csv
                timezone: Europe/London
                github:
                  api: %s
                assignments:
                  - path: %s
                    deadline: 2127-01-19 17:00
                """.formatted(github.api(), assignment));
    }

    static String docdiffSample(String name) throws IOException {
        return Files.readString(Cli.ROOT.resolve("submissions-sample/docdiff/" + name + "/docdiff.scala"));
    }

    Path courseFile() {
        return folder.resolve("course.yaml");
    }

    Path out() {
        return folder.resolve("out");
    }

    URI address() {
        return address;
    }

    void start(Object... options) throws Exception {
        ProcessBuilder builder = Cli.builder(
                        folder, Cli.ROOT.resolve("bin/marker"), "serve", courseFile(), "--port", 0, "--out", out())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.command(
                Stream.concat(builder.command().stream(), Stream.of(options).map(String::valueOf))
                        .toList());
        builder.environment().keySet().removeIf(name -> name.matches("MARKER_(GIT|STAFF|BROKER).*"));
        builder.environment().putAll(github.environment());
        builder.environment().put("MARKER_WEBHOOK_SECRET", SECRET);
        process = builder.start();
        until(() -> log().contains("Ready to mark"));
        Matcher listening = LISTENING.matcher(log());
        address = URI.create(listening.results().findFirst().orElseThrow().group(1));
        sender = new PushSender(address, new Secret(SECRET));
    }

    /** As by {@code kill -9}. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** As by {@code kill}. Returns the exit code. */
    int stop() throws InterruptedException {
        process.destroy();
        return process.waitFor();
    }

    Pushed commit(int student, String source) throws IOException {
        String commit = new SampleRepository(repository(student))
                .commit("main", new SampleRepository.Item(file, FileMode.REGULAR_FILE, source));
        String before = tips.put(student, commit);
        return new Pushed(student, before == null ? PushEvent.NO_COMMIT : before, commit);
    }

    /** Whether the server accepted it. */
    boolean deliver(Pushed push) throws InterruptedException {
        try {
            return sender.deliver(PushSender.push(nameOf(push.student()), push.before(), push.commit())) / 100 == 2;
        } catch (IOException serverIsDown) {
            return false;
        }
    }

    /** The status that gives the commit's mark, once there is one. */
    Optional<GitHubStandIn.Posted> result(Pushed push) {
        return github.statuses().stream()
                .filter(status -> status.repository().equals(nameOf(push.student()))
                        && status.commit().equals(push.commit()))
                .filter(status -> List.of("success", "failure").contains(status.text("state")))
                .findFirst();
    }

    GitHubStandIn.Posted awaitResult(Pushed push) throws Exception {
        until(() -> result(push).isPresent());
        return result(push).orElseThrow();
    }

    boolean isOnRecord(Pushed push, Ledger ledger) {
        return ledger.pushes().of(folder.resolve(nameOf(push.student())).toString()).stream()
                .anyMatch(known ->
                        known.source() == Push.Source.WEBHOOK && push.commit().equals(known.commit()));
    }

    String get(String path) throws IOException {
        try (InputStream in = address.resolve(path).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    void until(Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(LONGEST_WAIT);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(limit)) {
                throw new AssertionError("The server did not get there. Its log:\n" + log());
            }
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws InterruptedException {
        if (process != null) {
            stop();
        }
        github.close();
    }

    private Path repository(int student) {
        return folder.resolve(nameOf(student) + ".git");
    }

    private static String nameOf(int student) {
        return "course/work-s" + student;
    }
}
