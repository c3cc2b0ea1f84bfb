package marker.course.distribute;

import java.time.Clock;
import java.util.Map;
import java.util.function.Function;
import marker.course.git.GitAccess;
import marker.course.gitea.Gitea;
import marker.course.github.GitHub;
import marker.course.gitlab.GitLab;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RetryPolicy;

/** The course's git host, with the credentials that the environment has for it. It sends nothing until it is used. */
public record HostConnection(
        HostAddress address, boolean hasCredentials, Function<String, RepositoryHost> organisations, GitAccess git) {

    public static HostConnection to(
            HostAddress address, Map<String, String> environment, RetryPolicy retryPolicy, Clock clock) {
        boolean onGitHub = address.service() == HostAddress.Service.GITHUB;
        GitHub github = GitHub.connect(onGitHub ? address.api() : GitHub.DEFAULT_API, environment, retryPolicy, clock);
        GitAccess git = GitAccess.forCourse(address, github, environment);
        return switch (address.service()) {
            case GITHUB -> new HostConnection(address, github.hasCredentials(), github::organisation, git);
            case GITLAB -> {
                GitLab gitlab = new GitLab(address, environment, retryPolicy, clock);
                yield new HostConnection(address, gitlab.hasToken(), gitlab::group, git);
            }
            case GITEA -> {
                Gitea gitea = new Gitea(address, environment, retryPolicy, clock);
                yield new HostConnection(address, gitea.hasToken(), gitea::organisation, git);
            }
        };
    }

    public RepositoryHost at(Destination destination) {
        return organisations.apply(destination.organisation());
    }

    /** As the ledger names the host. */
    public String site() {
        return address.site().toString();
    }
}
