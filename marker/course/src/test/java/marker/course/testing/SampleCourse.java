package marker.course.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.course.batch.CohortRun;
import marker.course.coursefile.Course;
import marker.course.deadline.ActivityLog;
import marker.course.deadline.CourseRun;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
import marker.course.github.GitHubStandIn;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.Push;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.report.ReportNote;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.engine.Marker;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.FileMode;

/** A course of real repositories behind the stand-in for GitHub. Its times are London's. */
public final class SampleCourse implements AutoCloseable {
    public static final String NEW_BRANCH = "0".repeat(40);

    public final GitHubStandIn github = new GitHubStandIn();
    public final Path folder;
    public final Path out;

    private final String assignment;
    private final String fileName;
    private final Map<String, String> roster = new LinkedHashMap<>();

    /** A push adds a commit whose only file has that name. */
    public SampleCourse(Path folder, String assignment, String fileName) throws IOException {
        this.folder = folder;
        this.out = folder.resolve("out");
        this.assignment = assignment;
        this.fileName = fileName;
        Files.createDirectories(folder.resolve(assignment));
    }

    /** From the likes of "2025-03-28T17:00". */
    public static Instant time(String local) {
        return LocalDateTime.parse(local).atZone(ZoneId.of("Europe/London")).toInstant();
    }

    /** Writes course.yaml, with these lines for its one assignment. */
    public Path write(boolean withGitHub, String... lines) throws IOException {
        return Folders.write(
                folder.resolve("course.yaml"),
                "roster: roster.csv\ntimezone: Europe/London\n"
                        + (withGitHub ? "github:\n  api: " + github.api() + "\n" : "")
                        + "assignments:\n  - path: " + assignment + "\n"
                        + String.join("\n", lines).indent(4));
    }

    /** Makes it, and enrols the student, if it is new. */
    public SampleRepository repository(String student) throws IOException {
        Path path = folder.resolve("class/" + student + ".git");
        if (roster.containsKey(student)) {
            return new SampleRepository(path);
        }
        enrol(student, student, "");
        github.addRepository("class/" + student, path.toString());
        try {
            return SampleRepository.bare(path);
        } catch (GitAPIException e) {
            throw new IOException(e);
        }
    }

    public void enrol(String student, String repository, String group) throws IOException {
        roster.put(student, student + ",class/" + repository + ".git," + group + "\n");
        Folders.write(folder.resolve("roster.csv"), "student,repository,group\n" + String.join("", roster.values()));
    }

    /** A commit on main that GitHub has no record of. */
    public String commit(String student, String dated, String content) throws IOException {
        return repository(student)
                .commit("main", time(dated), new SampleRepository.Item(fileName, FileMode.REGULAR_FILE, content));
    }

    public String push(String student, String at, String content) throws IOException {
        return pushDated(student, at, at, content);
    }

    public String pushDated(String student, String at, String dated, String content) throws IOException {
        String before = repository(student).tip("main").orElse(NEW_BRANCH);
        String after = commit(student, dated, content);
        log(student, "main", before, after, at, before.equals(NEW_BRANCH) ? "branch_creation" : "push");
        return after;
    }

    /** Replaces the whole history. */
    public String forcePush(String student, String at, String dated, String content) throws IOException {
        String before = repository(student).tip("main").orElseThrow();
        repository(student).deleteBranch("main");
        String after = commit(student, dated, content);
        log(student, "main", before, after, at, "force_push");
        return after;
    }

    public void log(String student, String branch, String before, String after, String at, String type) {
        github.addActivity("class/" + student, "refs/heads/" + branch, before, after, time(at), type);
    }

    /** Puts in the ledger what a webhook or a snapshot would have at that time. */
    public void record(String student, Push.Source source, String before, String commit, String at) {
        String key = RemoteAddress.parse("class/" + student + ".git", folder).key();
        try (Ledger ledger = Ledger.open(out)) {
            ledger.pushes().record(new Push(key, "refs/heads/main", before, commit, time(at), source, null, null));
        }
    }

    /** Returns the marks that moved. */
    public List<MarkChange> mark(Marker marker) {
        List<MarkChange> moves = new ArrayList<>();
        mark(marker, new CohortRun.Listener() {
            @Override
            public void finished(StudentRow row, int done, int total) {}

            @Override
            public void moved(List<MarkChange> all) {
                moves.addAll(all);
            }
        });
        return moves;
    }

    public Summary mark(Marker marker, CohortRun.Listener listener) {
        Course course = Course.read(folder.resolve("course.yaml"));
        GitHub client = GitHub.connect(github.api(), github.environment(), RetryPolicy.NONE);
        try (Ledger ledger = Ledger.open(out);
                Mirrors mirrors = new Mirrors(CourseRun.mirrorFolder(out), GitAccess.of(null, Map.of()))) {
            return new CourseRun(course, out, ledger, mirrors, client, new ActivityLog(course.host(), client, Map.of()))
                    .prepare(course.assignments().get(0), marker)
                    .run(2, true, listener);
        }
    }

    public Report report(String student) throws IOException {
        return ReportJson.read(out.resolve(assignment + "/students/" + student + "/report.json"))
                .orElseThrow();
    }

    public String notes(String student) throws IOException {
        return report(student).notes().stream().map(ReportNote::message).collect(joining("\n"));
    }

    /** Such as "9.5 activity", or "0 none flagged". */
    public String outcome(String student) throws IOException {
        Report report = report(student);
        if (report.deadlines().isEmpty()) {
            return MarkChange.outcome(report);
        }
        ReportDeadline first = report.deadlines().get(0);
        return Marks.text(report.mark()) + " " + (first.source() == null ? "none" : ReportJson.word(first.source()))
                + (first.flagged() ? " flagged" : "");
    }

    @Override
    public void close() {
        github.close();
    }
}
