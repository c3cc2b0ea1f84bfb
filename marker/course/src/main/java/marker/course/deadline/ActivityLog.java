package marker.course.deadline;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
import marker.course.github.RepositoryName;
import marker.course.gitlab.GitLab;
import marker.course.hosting.Activity;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RetryPolicy;
import org.jspecify.annotations.Nullable;

/** A host's own record of pushes. GitHub and GitLab keep one. */
public final class ActivityLog {

    private final HostAddress host;
    private final GitHub github;
    private final @Nullable GitLab gitlab;

    /** GitLab is tried a few times, and a rate limit is waited out only if it is short. */
    public ActivityLog(HostAddress host, GitHub github, Map<String, String> environment) {
        RetryPolicy usual = RetryPolicy.WAITING;
        this.host = host;
        this.github = github;
        this.gitlab = host.service() == HostAddress.Service.GITLAB
                ? new GitLab(
                        host,
                        environment,
                        new RetryPolicy(usual.tries(), Duration.ofMinutes(2), usual.sleeper()),
                        Clock.systemUTC())
                : null;
    }

    /** Whose record it is. */
    public HostAddress.Service keeper() {
        return gitlab == null ? HostAddress.Service.GITHUB : HostAddress.Service.GITLAB;
    }

    /** What the host calls the repository; empty if there is no record of it to read. */
    public Optional<String> nameOf(RemoteAddress address) {
        Optional<RepositoryName> name = RepositoryName.of(address.toString());
        if (address.isKept() || name.isEmpty()) {
            return Optional.empty();
        }
        if (isOnGitHub(address)) {
            return name.map(RepositoryName::toString);
        }
        return gitlab != null && gitlab.hasToken() && !address.isLocal()
                ? Optional.of(gitlab.projectOf(address))
                : Optional.empty();
    }

    /** Newest first, for a repository that has a {@link #nameOf name}. */
    public List<Activity> of(RemoteAddress address) throws HostException {
        return gitlab == null || isOnGitHub(address)
                ? github.activity(RepositoryName.of(address.toString()).orElseThrow(), null)
                : gitlab.activity(gitlab.projectOf(address));
    }

    /** A course that names an API has its repositories there, but github.com would show none without credentials. */
    private boolean isOnGitHub(RemoteAddress address) {
        return address.place().startsWith("github.com/")
                || (host.service() == HostAddress.Service.GITHUB
                        && host.named()
                        && (!host.api().equals(GitHub.DEFAULT_API) || github.hasCredentials()));
    }
}
