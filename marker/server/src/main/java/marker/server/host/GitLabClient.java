package marker.server.host;

import java.util.Map;
import java.util.Optional;
import marker.course.git.RemoteAddress;
import marker.course.github.RepositoryName;
import marker.course.gitlab.GitLab;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.TextLimits;
import org.jspecify.annotations.Nullable;

/** Answers with GitLab's commit status. */
record GitLabClient(HostAddress host, GitLab gitlab) implements HostClient {

    private static final int BAD_REQUEST = 400;
    private static final int MAX_FIELD = 255;

    @Override
    public boolean answersOn(RemoteAddress repository) {
        return gitlab.hasToken()
                && !repository.isKept()
                && RepositoryName.of(repository.toString()).isPresent();
    }

    @Override
    public Optional<Long> post(
            RemoteAddress repository, String commit, CommitPost answer, @Nullable Long checkRun, boolean again)
            throws HostException {
        String project = gitlab.projectOf(repository);
        String state = switch (answer.state()) {
            case PENDING -> "pending";
            case FULL_MARKS -> "success";
            case MARKS_LOST -> "failed";
            case NOT_MARKED, REPLACED -> "canceled";
        };
        try {
            gitlab.postStatus(project, commit, status(state, answer));
        } catch (HostException e) {
            if (e.status() != BAD_REQUEST || answer.state() != CommitPost.State.PENDING) {
                throw e;
            }
            // GitLab will not change the words of a pending status. Once that one has ended, it takes a new one.
            gitlab.postStatus(project, commit, status("canceled", answer));
            gitlab.postStatus(project, commit, status(state, answer));
        }
        return Optional.empty();
    }

    @Override
    public String nameNow(RemoteAddress repository) throws HostException {
        return gitlab.pathNow(gitlab.projectOf(repository));
    }

    @Override
    public int postsAMinute() {
        return 180;
    }

    @Override
    public String describe() {
        return HostClient.describeStatuses(host, gitlab.hasToken());
    }

    private static Map<String, String> status(String state, CommitPost answer) {
        return Map.of(
                "state",
                state,
                "name",
                TextLimits.characters(answer.name(), MAX_FIELD),
                "description",
                TextLimits.characters(answer.headline(), MAX_FIELD),
                "target_url",
                answer.link());
    }
}
