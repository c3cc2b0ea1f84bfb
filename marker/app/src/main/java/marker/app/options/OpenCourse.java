package marker.app.options;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import marker.app.terminal.Terminal;
import marker.course.batch.LostOverrides;
import marker.course.coursefile.Course;
import marker.course.deadline.ActivityLog;
import marker.course.deadline.CourseRun;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** A course with its ledger, its mirrors and its way to GitHub, for the length of one command. */
public record OpenCourse(Course course, Path out, GitHub github, Mirrors mirrors, Ledger ledger)
        implements AutoCloseable {
    public static final String FILE = "<course.yaml>";
    public static final String OUT = "The course's output folder. By default, the course file's `out`, or reports.";

    /** Anything longer is announced. */
    private static final Duration SHORT_WAIT = Duration.ofSeconds(10);

    public static OpenCourse of(Course course, @Nullable Path chosen, Terminal terminal) {
        Path out = requireNonNullElse(chosen, course.out());
        LostOverrides.requireNone(out);
        GitHub github = github(course, terminal);
        GitAccess access = GitAccess.forCourse(course.host(), github, System.getenv());
        return new OpenCourse(course, out, github, new Mirrors(CourseRun.mirrorFolder(out), access), Ledger.open(out));
    }

    public CourseRun run() {
        return new CourseRun(
                course, out, ledger, mirrors, github, new ActivityLog(course.host(), github, System.getenv()));
    }

    @Override
    public void close() {
        try (ledger) {
            mirrors.close();
        }
    }

    /** Without credentials GitHub allows 60 calls an hour, and a cohort would wait all day. */
    public static GitHub github(Course course, Terminal terminal) {
        URI api = requireNonNullElse(course.githubApi(), GitHub.DEFAULT_API);
        RetryPolicy usual = RetryPolicy.WAITING;
        Duration longest = GitHub.connect(api, System.getenv()).hasCredentials() ? usual.longestWait() : SHORT_WAIT;
        return GitHub.connect(api, System.getenv(), new RetryPolicy(usual.tries(), longest, wait -> {
            if (wait.compareTo(SHORT_WAIT) > 0) {
                terminal.step("Waiting " + wait.toSeconds() + " s for GitHub's rate limit");
            }
            usual.sleeper().sleep(wait);
        }));
    }
}
