package marker.server.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marker.course.git.GitAccess;
import marker.course.git.RemoteAddress;
import marker.course.github.RepositoryName;
import marker.course.hosting.HostException;
import marker.course.hosting.RestClient;
import marker.course.hosting.RetryPolicy;
import marker.course.hosting.TextLimits;
import org.jspecify.annotations.Nullable;

/** Answers with GitLab's commit status. */
final class GitLabClient implements HostClient {
    private static final int METHOD_NOT_ALLOWED = 405;
    private static final int MAX_FIELD = 255;

    private final URI api;
    private final RestClient rest;
    private final boolean hasToken;

    GitLabClient(URI api, @Nullable String token, Clock clock) {
        this.api = api;
        this.hasToken = token != null;
        this.rest = new RestClient(
                "GitLab", api, token == null ? Map.of() : Map.of("PRIVATE-TOKEN", token), RetryPolicy.NONE, clock);
    }

    @Override
    public boolean answersOn(RemoteAddress repository) {
        return hasToken && RepositoryName.of(repository.toString()).isPresent();
    }

    @Override
    public Optional<Long> post(
            RemoteAddress repository, String commit, CommitPost answer, @Nullable Long checkRun, boolean again)
            throws HostException {
        String state = switch (answer.state()) {
            case PENDING -> "pending";
            case FULL_MARKS -> "success";
            case MARKS_LOST -> "failed";
            case NOT_MARKED, REPLACED -> "canceled";
        };
        Map<String, String> body = Map.of(
                "state", state,
                "name", TextLimits.characters(answer.name(), MAX_FIELD),
                "description", TextLimits.characters(answer.headline(), MAX_FIELD),
                "target_url", answer.link());
        try {
            postStatus(repository, commit, body);
        } catch (HostException e) {
            // GitLab refuses to make pending a commit that already is.
            if (e.status() != 400 || answer.state() != CommitPost.State.PENDING) {
                throw e;
            }
        }
        return Optional.empty();
    }

    @Override
    public String nameNow(RemoteAddress repository) throws HostException {
        return project(repository).path("path_with_namespace").asText();
    }

    @Override
    public int postsAMinute() {
        return 180;
    }

    @Override
    public String describe() {
        return hasToken
                ? "Posting statuses on " + api.getAuthority() + "."
                : "No commit statuses will be posted, because " + GitAccess.GITLAB_TOKEN_VARIABLE + " is not set.";
    }

    /** For a project that has moved, GitLab redirects a GET and refuses a POST. */
    private void postStatus(RemoteAddress repository, String commit, Map<String, String> body) throws HostException {
        try {
            rest.call("POST", apiPathOf(repository) + "/statuses/" + commit, body, refused -> null);
        } catch (HostException e) {
            if (e.status() != METHOD_NOT_ALLOWED) {
                throw e;
            }
            long id = project(repository).path("id").asLong();
            rest.call("POST", "/projects/" + id + "/statuses/" + commit, body, refused -> null);
        }
    }

    private JsonNode project(RemoteAddress repository) throws HostException {
        return rest.call("GET", apiPathOf(repository), null, refused -> null);
    }

    private String apiPathOf(RemoteAddress repository) {
        return "/projects/" + URLEncoder.encode(projectOf(repository), UTF_8).replace("+", "%20");
    }

    /** A project's path has a segment for each of its groups. GitLab may itself lie under a path on its host. */
    String projectOf(RemoteAddress repository) {
        if (repository.isLocal()) {
            return RepositoryName.of(repository.toString()).orElseThrow().toString();
        }
        String path = repository.key().substring(repository.key().indexOf('/'));
        String root = api.getPath().toLowerCase(Locale.ROOT).replaceFirst("/api/v4/*$", "") + "/";
        return path.substring(path.startsWith(root) ? root.length() : 1);
    }
}
