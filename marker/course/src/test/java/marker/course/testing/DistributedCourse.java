package marker.course.testing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import marker.course.action.Author;
import marker.course.coursefile.Course;
import marker.course.deadline.ActivityLog;
import marker.course.deadline.CourseRun;
import marker.course.distribute.Distribution;
import marker.course.distribute.HostConnection;
import marker.course.distribute.Pace;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.handout.HandedOut;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RetryPolicy;
import marker.course.hosting.Webhook;
import marker.course.ledger.Ledger;
import marker.course.report.Report;

/** A course of one assignment, `words`, whose repositories are made on a host. */
public final class DistributedCourse {

    public final TestHost host;
    public final Path folder;
    public final Path out;
    public final List<String> changes = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();
    public final List<String> problems = new ArrayList<>();
    public Distribution.Outcome outcome;
    /** Null for none. */
    public Webhook webhook;

    /** Null for the host's own address. Calls go to the host all the same. */
    public HostAddress passesFor;

    public SkippingClock clock = new SkippingClock();
    public UnaryOperator<RepositoryHost> wrapper = same -> same;
    public Function<Ledger, Pace> pace = ledger -> Pace.none();
    private final Map<String, String> tokens = new HashMap<>();

    public DistributedCourse(TestHost host, Path folder) throws IOException {
        this.host = host;
        this.folder = folder;
        this.out = folder.resolve("out");
        Folders.write(folder.resolve("words/assignment.yaml"), "id: words");
        kit("marker-kit/answers.bin", "");
        kit("words.scala", "first // the template earns this");
        kit("brief.md", "The brief.");
        write("{assignment}-{student}", "");
    }

    /** {@code keys} are further ones for the assignment, each after a comma. */
    public void write(String name, String keys) throws IOException {
        Folders.write(
                folder.resolve("course.yaml"),
                "roster: roster.csv\ntimezone: UTC\n" + host.section() + "\ndistribute: {organisation: "
                        + host.organisation() + ", name: '" + name + "'}\nassignments: [{path: words" + keys + "}]\n");
    }

    /** A real host delivers to it, so it leads back to that host. */
    public void useWebhook(String path) {
        webhook = new Webhook(host.site() + path, "the secret of " + path);
    }

    public void kit(String file, String content) throws IOException {
        Folders.write(folder.resolve("kits/words").resolve(file), content);
    }

    /** Each row is a student, their account's name, and perhaps a group, with commas between. Accounts are made as they are needed. */
    public void roster(String... rows) throws Exception {
        StringBuilder text = new StringBuilder("student,github username,group\n");
        for (String row : rows) {
            String[] cells = (row + ",,").split(",", -1);
            if (!cells[1].isEmpty() && !cells[1].equals("unknown")) {
                token(cells[1]);
            }
            text.append(cells[0] + "," + (cells[1].isEmpty() ? "" : host.login(cells[1])) + "," + cells[2] + "\n");
        }
        Folders.write(folder.resolve("roster.csv"), text.toString());
    }

    public String token(String account) throws Exception {
        if (!tokens.containsKey(account)) {
            tokens.put(account, host.addUser(host.login(account)));
        }
        return tokens.get(account);
    }

    /** Empty if the account cannot read it, even after accepting its invitations. */
    public Optional<StudentClone> cloneAs(String account, String repository) throws Exception {
        host.acceptInvitations(host.login(account));
        return StudentClone.of(host.cloneUrl(repository), token(account), folder);
    }

    /** The options are `dry-run`, `move`, `account STUDENT` and `repository STUDENT`. */
    public void distribute(String... options) {
        Stream.of(changes, notes, problems).forEach(List::clear);
        Course course = Course.read(folder.resolve("course.yaml"));
        HostConnection plain = HostConnection.to(
                course.host(), host.environment(), new RetryPolicy(4, Duration.ofMinutes(59), clock::skip), clock);
        HostConnection connection = new HostConnection(
                requireNonNullElse(passesFor, plain.address()),
                plain.hasCredentials(),
                plain.organisations().andThen(wrapper),
                plain.git());
        try (Ledger ledger = Ledger.open(out, clock)) {
            new Distribution(
                            course,
                            ledger,
                            connection,
                            pace.apply(ledger),
                            new Distribution.Options(
                                    webhook,
                                    List.of(options).contains("dry-run"),
                                    List.of(options).contains("move"),
                                    after("account ", options),
                                    after("repository ", options),
                                    new Author("staff", "")),
                            new Notes())
                    .run(course.assignments());
        }
    }

    /** Does the final marking, and returns each student's report. */
    public Function<String, Report> mark() {
        Course course = Course.read(folder.resolve("course.yaml"));
        GitHub github = GitHub.connect(course.host().api(), host.environment(), RetryPolicy.NONE);
        try (Ledger ledger = Ledger.open(out, clock);
                Mirrors mirrors = new Mirrors(
                        CourseRun.mirrorFolder(out),
                        GitAccess.forCourse(course.host(), github, host.environment()),
                        clock)) {
            new CourseRun(
                            course,
                            out,
                            ledger,
                            mirrors,
                            github,
                            new ActivityLog(course.host(), github, host.environment()))
                    .prepare(course.assignments().get(0), new WordMarker())
                    .run(1, true, (row, done, total) -> {});
        }
        return student -> {
            try (Ledger ledger = Ledger.open(out)) {
                return ledger.finalReport("words", student).orElseThrow();
            }
        };
    }

    public <T> T fromLedger(Function<HandedOut, T> question) {
        try (Ledger ledger = Ledger.open(out)) {
            return question.apply(new HandedOut(ledger.actions()));
        }
    }

    private static List<String> after(String start, String... options) {
        return Stream.of(options)
                .filter(option -> option.startsWith(start))
                .map(option -> option.substring(start.length()))
                .toList();
    }

    private final class Notes implements Distribution.Listener {
        @Override
        public void changed(String repository, List<String> steps) {
            changes.add(repository + ": " + String.join("; ", steps));
        }

        @Override
        public void note(String text) {
            notes.add(text);
        }

        @Override
        public void problem(String text) {
            problems.add(text);
        }

        @Override
        public void finished(Distribution.Outcome last) {
            outcome = last;
        }
    }
}
