package marker.server.host;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.github.RestClient;
import marker.course.github.RetryPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The course's one host, with the credentials for it.
 *
 * @param github for listings and deadlines, which wait out a rate limit
 */
public record Host(Addresses addresses, HostClient client, Mirrors mirrors, GitHub github) {
    public static final String GITLAB_TOKEN_VARIABLE = "MARKER_GITLAB_TOKEN";

    /** As the course file gives them. With one for GitLab, the course is on GitLab. */
    public record Addresses(@Nullable URI github, @Nullable URI gitlab) {}

    public static Host connect(Addresses addresses, Map<String, String> environment, Path mirrorFolder) {
        URI gitlab = addresses.gitlab();
        URI api = requireNonNullElse(addresses.github(), GitHub.DEFAULT_API);
        GitHub github = GitHub.connect(api, environment, RetryPolicy.NONE);
        // Without credentials GitHub allows 60 calls an hour, and a cohort would wait all day.
        GitHub patient = github.hasCredentials() ? GitHub.connect(api, environment) : github;
        HostClient client = gitlab == null
                ? new GitHubClient(github, addresses.github() != null)
                : new GitLabClient(gitlab, RestClient.token(environment, GITLAB_TOKEN_VARIABLE));
        return new Host(addresses, client, new Mirrors(mirrorFolder, access(gitlab, github, environment)), patient);
    }

    /** How to fetch a course's repositories: with GitLab's token if it names a GitLab, and otherwise with GitHub's. */
    public static GitAccess access(@Nullable URI gitlab, GitHub github, Map<String, String> environment) {
        if (gitlab == null) {
            return GitAccess.through(github, environment);
        }
        String token = RestClient.token(environment, GITLAB_TOKEN_VARIABLE);
        GitAccess usual = GitAccess.of(token, environment);
        Set<String> hosts = new HashSet<>(usual.tokenHosts());
        hosts.remove("github.com");
        hosts.add(gitlab.getAuthority().toLowerCase(Locale.ROOT));
        return new GitAccess(token, hosts, usual.home(), usual.sshAgent(), usual.timeout());
    }
}
