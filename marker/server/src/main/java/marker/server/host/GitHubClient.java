package marker.server.host;

import java.util.List;
import java.util.Optional;
import marker.course.git.RemoteAddress;
import marker.course.github.CheckRun;
import marker.course.github.CommitStatus;
import marker.course.github.GitHub;
import marker.course.github.RepositoryName;
import marker.course.hosting.HostException;
import org.jspecify.annotations.Nullable;

/**
 * Answers with a check run as an App, and otherwise with a status.
 *
 * @param named whether the course names the API, and so vouches that every repository is behind it
 */
record GitHubClient(GitHub github, boolean named) implements HostClient {
    /** The limit on creating content, which may cover statuses. */
    private static final int ON_GITHUB_COM = 80;
    /** 900 points a minute, at 5 for a write. */
    private static final int ELSEWHERE = 180;

    @Override
    public boolean answersOn(RemoteAddress repository) {
        return github.hasCredentials()
                && !repository.isKept()
                && RepositoryName.of(repository.toString()).isPresent()
                && (named || repository.place().startsWith(github.gitHost() + "/"));
    }

    @Override
    public Optional<Long> post(
            RemoteAddress repository, String commit, CommitPost answer, @Nullable Long checkRun, boolean again)
            throws HostException {
        RepositoryName name = RepositoryName.of(repository.toString()).orElseThrow();
        if (!github.isApp()) {
            github.postStatus(name, commit, statusOf(answer));
            return Optional.empty();
        }
        if (checkRun != null) {
            // Annotations add up, so a second try closes the old run bare and puts them in a new one.
            boolean afresh = again && !answer.annotations().isEmpty();
            github.updateCheckRun(name, checkRun, run(answer, afresh ? List.of() : answer.annotations()));
            if (!afresh) {
                return Optional.of(checkRun);
            }
        }
        return Optional.of(github.createCheckRun(name, commit, run(answer, answer.annotations())));
    }

    @Override
    public String nameNow(RemoteAddress repository) throws HostException {
        return github.repository(RepositoryName.of(repository.toString()).orElseThrow())
                .name()
                .toString();
    }

    @Override
    public int postsAMinute() {
        return github.gitHost().matches("github\\.com|.*\\.ghe\\.com") ? ON_GITHUB_COM : ELSEWHERE;
    }

    @Override
    public String describe() {
        if (!github.hasCredentials()) {
            return "No commit statuses will be posted, because " + GitHub.TOKEN_VARIABLE
                    + " is not set. The staff page has the students' links.";
        }
        return "Posting " + (github.isApp() ? "check runs" : "statuses") + " on " + github.gitHost() + ".";
    }

    static CommitStatus statusOf(CommitPost answer) {
        return new CommitStatus(state(answer), answer.name(), answer.headline(), answer.link());
    }

    private static CommitStatus.State state(CommitPost answer) {
        return switch (answer.state()) {
            case PENDING -> CommitStatus.State.PENDING;
            case FULL_MARKS -> CommitStatus.State.SUCCESS;
            case MARKS_LOST -> CommitStatus.State.FAILURE;
            case NOT_MARKED, REPLACED -> CommitStatus.State.ERROR;
        };
    }

    private static CheckRun run(CommitPost answer, List<CheckRun.Annotation> annotations) {
        CheckRun.Conclusion conclusion = switch (answer.state()) {
            case PENDING -> null;
            case FULL_MARKS -> CheckRun.Conclusion.SUCCESS;
            case MARKS_LOST -> CheckRun.Conclusion.FAILURE;
            case NOT_MARKED -> CheckRun.Conclusion.NEUTRAL;
            case REPLACED -> CheckRun.Conclusion.SKIPPED;
        };
        return new CheckRun(answer.name(), conclusion, answer.link(), answer.headline(), answer.summary(), annotations);
    }
}
