package marker.course.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.common.BadInputException;
import marker.course.hosting.Activity;
import marker.course.hosting.Api;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RestClient;
import marker.course.hosting.RetryPolicy;
import org.jspecify.annotations.Nullable;

/** The calls that the marker makes to GitHub, as an App, with a token, or with neither. Threads may share it. */
public final class GitHub {
    public static final URI DEFAULT_API = HostAddress.GITHUB_COM.api();
    public static final String TOKEN_VARIABLE = "MARKER_GITHUB_TOKEN";
    public static final String APP_ID_VARIABLE = "MARKER_GITHUB_APP_ID";
    public static final String APP_KEY_VARIABLE = "MARKER_GITHUB_APP_KEY";

    private static final Map<String, String> HEADERS =
            Map.of("Accept", "application/vnd.github+json", "X-GitHub-Api-Version", "2022-11-28");

    private final URI api;
    private final RestClient rest;
    private final @Nullable String token;
    private final @Nullable Installations app;

    private GitHub(URI api, RestClient rest, @Nullable String token, @Nullable Installations app) {
        this.api = api;
        this.rest = rest;
        this.token = token;
        this.app = app;
    }

    /** Sends nothing yet. Its calls wait out rate limits, and try again after a server's error. */
    public static GitHub connect(URI api, Map<String, String> environment) {
        return connect(api, environment, RetryPolicy.WAITING);
    }

    public static GitHub connect(URI api, Map<String, String> environment, RetryPolicy retryPolicy) {
        return connect(api, environment, retryPolicy, Clock.systemUTC());
    }

    /** An App's id and key win over a token. */
    public static GitHub connect(URI api, Map<String, String> environment, RetryPolicy retryPolicy, Clock clock) {
        RestClient rest = new RestClient("GitHub", api, HEADERS, retryPolicy, clock);
        String id = environment.getOrDefault(APP_ID_VARIABLE, "").strip();
        String key = environment.getOrDefault(APP_KEY_VARIABLE, "").strip();
        if (id.isEmpty() != key.isEmpty()) {
            throw new BadInputException("A GitHub App needs both " + APP_ID_VARIABLE + " and " + APP_KEY_VARIABLE
                    + "; set both or neither.");
        }
        // Git needs tokens too, so they have a client of their own, which no limit on posting holds back.
        Installations app = id.isEmpty()
                ? null
                : new Installations(
                        new RestClient("GitHub", api, HEADERS, retryPolicy, clock), AppKey.read(id, key), clock);
        return new GitHub(api, rest, RestClient.token(environment, TOKEN_VARIABLE), app);
    }

    public boolean hasCredentials() {
        return token != null || app != null;
    }

    /** Only an App may make check runs. */
    public boolean isApp() {
        return app != null;
    }

    /** The host, with its port if it has one, that serves this API's repositories and so may be sent its token. */
    public String gitHost() {
        return HostAddress.of(api, null, null).site().getRawAuthority();
    }

    /** The password that fetches this repository over https. */
    public Optional<String> gitToken(RepositoryName repository) throws HostException {
        return Optional.ofNullable(bearer(repository).token(null));
    }

    /** Every recorded change to one branch, or to all if {@code ref} is null, newest first. */
    public List<Activity> activity(RepositoryName repository, @Nullable String ref) throws HostException {
        String query = "/activity?per_page=100" + (ref == null ? "" : "&ref=" + Api.encoded(ref));
        List<Activity> changes = new ArrayList<>();
        for (JsonNode item : rest.list(repository.apiPath() + query, bearer(repository))) {
            try {
                changes.add(new Activity(
                        item.path("id").asLong(),
                        item.path("ref").asText(),
                        item.path("before").asText(),
                        item.path("after").asText(),
                        Instant.parse(item.path("timestamp").asText()),
                        item.path("activity_type").asText(),
                        item.at("/actor/login").textValue()));
            } catch (DateTimeParseException e) {
                throw rest.unusable("sent activity for " + repository + " with no time");
            }
        }
        return changes;
    }

    public HostedRepository repository(RepositoryName repository) throws HostException {
        return hosted(rest.call("GET", repository.apiPath(), null, bearer(repository)));
    }

    /** Those that the credentials can see, by name, so that a push during the listing moves none between pages. */
    public List<HostedRepository> repositories(String organisation) throws HostException {
        String path = "/orgs/" + Api.encoded(organisation);
        List<HostedRepository> repositories = new ArrayList<>();
        for (JsonNode item : rest.list(path + "/repos?sort=full_name&per_page=100", bearer(organisation, path))) {
            repositories.add(hosted(item));
        }
        return repositories;
    }

    public RepositoryHost organisation(String name) {
        return new GitHubOrganisation(new Api(rest, bearer(name, "/orgs/" + Api.encoded(name))), name);
    }

    public void postStatus(RepositoryName repository, String commit, CommitStatus status) throws HostException {
        String path = repository.apiPath() + "/statuses/" + Api.encoded(commit);
        rest.call("POST", path, status.body(), bearer(repository));
    }

    /** Returns the new run's id. */
    public long createCheckRun(RepositoryName repository, String commit, CheckRun run) throws HostException {
        Map<String, Object> body = run.body();
        body.put("head_sha", commit);
        return rest.call("POST", repository.apiPath() + "/check-runs", body, bearer(repository))
                .path("id")
                .asLong();
    }

    /** The run's annotations are added to any that it has. */
    public void updateCheckRun(RepositoryName repository, long id, CheckRun run) throws HostException {
        rest.call("PATCH", repository.apiPath() + "/check-runs/" + id, run.body(), bearer(repository));
    }

    private HostedRepository hosted(JsonNode item) throws HostException {
        return new HostedRepository(
                RepositoryName.of(item.path("full_name").asText())
                        .orElseThrow(() -> rest.unusable("sent a repository with no name")),
                item.path("clone_url").asText(),
                item.path("default_branch").asText());
    }

    private RestClient.Bearer bearer(RepositoryName repository) {
        return bearer(repository.owner(), repository.apiPath());
    }

    private RestClient.Bearer bearer(String owner, String resource) {
        return refused -> app == null ? token : app.token(owner, resource, refused);
    }
}
