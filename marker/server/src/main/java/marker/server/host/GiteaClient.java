package marker.server.host;

import java.util.Optional;
import marker.course.git.RemoteAddress;
import marker.course.gitea.Gitea;
import marker.course.github.RepositoryName;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import org.jspecify.annotations.Nullable;

/** Answers with Gitea's commit status, which is GitHub's. */
record GiteaClient(HostAddress host, Gitea gitea) implements HostClient {

    @Override
    public boolean answersOn(RemoteAddress repository) {
        return gitea.hasToken()
                && !repository.isKept()
                && RepositoryName.of(repository.toString()).isPresent();
    }

    @Override
    public Optional<Long> post(
            RemoteAddress repository, String commit, CommitPost answer, @Nullable Long checkRun, boolean again)
            throws HostException {
        gitea.postStatus(RepositoryName.of(repository.toString()).orElseThrow(), commit, GitHubClient.statusOf(answer));
        return Optional.empty();
    }

    @Override
    public String nameNow(RemoteAddress repository) throws HostException {
        return gitea.nameNow(RepositoryName.of(repository.toString()).orElseThrow());
    }

    @Override
    public int postsAMinute() {
        return 180;
    }

    @Override
    public String describe() {
        return HostClient.describeStatuses(host, gitea.hasToken());
    }
}
