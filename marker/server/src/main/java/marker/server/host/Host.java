package marker.server.host;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.hosting.RestClient;
import marker.course.hosting.RetryPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The course's one host, with the credentials for it.
 *
 * @param github for listings and deadlines, which wait out a rate limit
 */
public record Host(Addresses addresses, HostClient client, Mirrors mirrors, GitHub github) {
    /** As the course file gives them. With one for GitLab, the course is on GitLab. */
    public record Addresses(@Nullable URI github, @Nullable URI gitlab) {}

    public static Host connect(Addresses addresses, Map<String, String> environment, Path mirrorFolder, Clock clock) {
        URI gitlab = addresses.gitlab();
        URI api = requireNonNullElse(addresses.github(), GitHub.DEFAULT_API);
        GitHub github = GitHub.connect(api, environment, RetryPolicy.NONE, clock);
        // Without credentials GitHub allows 60 calls an hour, and a cohort would wait all day.
        GitHub patient =
                github.hasCredentials() ? GitHub.connect(api, environment, RetryPolicy.WAITING, clock) : github;
        HostClient client = gitlab == null
                ? new GitHubClient(github, addresses.github() != null)
                : new GitLabClient(gitlab, RestClient.token(environment, GitAccess.GITLAB_TOKEN_VARIABLE), clock);
        return new Host(
                addresses,
                client,
                new Mirrors(mirrorFolder, GitAccess.forCourse(gitlab, github, environment), clock),
                patient);
    }
}
