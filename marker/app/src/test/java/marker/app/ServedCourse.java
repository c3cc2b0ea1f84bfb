package marker.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marker.course.github.GitHubStandIn;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.testing.SampleRepository;
import marker.server.hook.PushEvent;
import marker.server.hook.PushSender;
import marker.server.hook.Secret;
import org.eclipse.jgit.lib.FileMode;

/** {@code marker serve} in a process of its own, with a repository for each student and a stand-in GitHub. */
final class ServedCourse extends ServerProcess {
    private static final String SECRET = "the webhook's secret";

    final GitHubStandIn github = new GitHubStandIn();
    private final String file;
    private final Map<Integer, String> tips = new ConcurrentHashMap<>();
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
        super(folder);
        this.file = file;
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

    void start(Object... options) throws Exception {
        Map<String, String> secrets = new HashMap<>(github.environment());
        secrets.put("MARKER_WEBHOOK_SECRET", SECRET);
        startWith(secrets, options);
        sender = new PushSender(address(), new Secret(SECRET));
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

    @Override
    public void close() throws InterruptedException {
        super.close();
        github.close();
    }

    private Path repository(int student) {
        return folder.resolve(nameOf(student) + ".git");
    }

    private static String nameOf(int student) {
        return "course/work-s" + student;
    }
}
