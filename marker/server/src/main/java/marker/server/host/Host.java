package marker.server.host;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import marker.course.deadline.ActivityLog;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.gitea.Gitea;
import marker.course.github.GitHub;
import marker.course.gitlab.GitLab;
import marker.course.hosting.HostAddress;
import marker.course.hosting.RetryPolicy;

/**
 * The course's one host, with the credentials for it.
 *
 * @param github for listings and deadlines, which wait out a rate limit
 */
public record Host(HostAddress address, HostClient client, Mirrors mirrors, GitHub github, ActivityLog activity) {

    public static Host connect(HostAddress address, Map<String, String> environment, Path mirrorFolder, Clock clock) {
        URI api = address.service() == HostAddress.Service.GITHUB ? address.api() : GitHub.DEFAULT_API;
        GitHub github = GitHub.connect(api, environment, RetryPolicy.NONE, clock);
        // Without credentials GitHub allows 60 calls an hour, and a cohort would wait all day.
        GitHub patient =
                github.hasCredentials() ? GitHub.connect(api, environment, RetryPolicy.WAITING, clock) : github;
        HostClient client = switch (address.service()) {
            case GITHUB -> new GitHubClient(github, address.named());
            case GITLAB -> new GitLabClient(address, new GitLab(address, environment, RetryPolicy.NONE, clock));
            case GITEA -> new GiteaClient(address, new Gitea(address, environment, RetryPolicy.NONE, clock));
        };
        return new Host(
                address,
                client,
                new Mirrors(mirrorFolder, GitAccess.forCourse(address, github, environment), clock),
                patient,
                new ActivityLog(address, patient, environment));
    }
}
