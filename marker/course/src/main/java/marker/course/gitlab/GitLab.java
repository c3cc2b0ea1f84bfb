package marker.course.gitlab;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marker.course.git.RemoteAddress;
import marker.course.github.RepositoryName;
import marker.course.hosting.Activity;
import marker.course.hosting.Api;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RestClient;
import marker.course.hosting.RetryPolicy;

/** The calls that the marker makes to GitLab. Threads may share it. */
public final class GitLab {

    private static final int METHOD_NOT_ALLOWED = 405;
    private static final String NO_COMMIT = "0".repeat(40);

    private final HostAddress host;
    private final Api api;
    private final boolean hasToken;

    /** Sends nothing yet. */
    public GitLab(HostAddress host, Map<String, String> environment, RetryPolicy retryPolicy, Clock clock) {
        String token = RestClient.token(environment, host.tokenVariable());
        this.host = host;
        this.hasToken = token != null;
        this.api = new Api(new RestClient("GitLab", host.api(), Map.of(), retryPolicy, clock), refused -> token);
    }

    public boolean hasToken() {
        return hasToken;
    }

    public RepositoryHost group(String path) {
        return new GitLabGroup(api, path);
    }

    /** A project's path has a segment for each of its groups. GitLab may itself lie under a path on its host. */
    public String projectOf(RemoteAddress repository) {
        if (repository.isLocal()) {
            return RepositoryName.of(repository.toString()).orElseThrow().toString();
        }
        String path = repository.place().substring(repository.place().indexOf('/'));
        String root = host.site().getPath().toLowerCase(Locale.ROOT) + "/";
        return path.substring(path.startsWith(root) ? root.length() : 1);
    }

    /** After a move, the old path still leads to it. */
    public String pathNow(String project) throws HostException {
        return api.get(apiPathOf(project)).path("path_with_namespace").asText();
    }

    /** For a project that has moved, GitLab redirects a GET and refuses a POST. */
    public void postStatus(String project, String commit, Map<String, String> status) throws HostException {
        try {
            api.send("POST", apiPathOf(project) + "/statuses/" + commit, status);
        } catch (HostException e) {
            if (e.status() != METHOD_NOT_ALLOWED) {
                throw e;
            }
            api.send("POST", "/projects/" + api.idOf(api.get(apiPathOf(project))) + "/statuses/" + commit, status);
        }
    }

    /** Every recorded change to a branch, newest first. A push of many branches at once names none, and is left out. */
    public List<Activity> activity(String project) throws HostException {
        List<Activity> changes = new ArrayList<>();
        for (JsonNode event : api.list(apiPathOf(project) + "/events?action=pushed&per_page=100")) {
            JsonNode push = event.path("push_data");
            if (push.path("ref_type").asText().equals("branch") && push.hasNonNull("ref")) {
                changes.add(new Activity(
                        api.idOf(event),
                        "refs/heads/" + push.path("ref").asText(),
                        push.path("commit_from").asText(NO_COMMIT),
                        push.path("commit_to").asText(NO_COMMIT),
                        timeOf(event, project),
                        "push",
                        event.path("author_username").textValue()));
            }
        }
        return changes;
    }

    private Instant timeOf(JsonNode event, String project) throws HostException {
        try {
            return OffsetDateTime.parse(event.path("created_at").asText()).toInstant();
        } catch (DateTimeParseException e) {
            throw api.rest().unusable("sent an event of " + project + " with no time");
        }
    }

    private static String apiPathOf(String project) {
        return "/projects/" + Api.encoded(project);
    }
}
