package marker.course.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GitHub's REST API on loopback, at an Enterprise Server's path. It refuses what GitHub's documents say it does. */
public final class GitHubStandIn implements AutoCloseable {
    public static final String TOKEN = "ghp_token-for-the-stand-in";

    private static final JsonMapper JSON = new JsonMapper();
    private static final String PREFIX = "/api/v3";
    private static final Pattern REPOSITORY = Pattern.compile("/repos/([^/]+/[^/]+)(/.*)?");
    private static final Pattern ORGANISATION = Pattern.compile("/orgs/([^/]+)/repos");

    private final HttpServer server;
    private final StandInApp app = new StandInApp();
    private final Clock clock;
    private final StandInLimits limits = new StandInLimits();
    private final Map<String, Map<String, String>> repositories = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<Map<String, Object>>> activity = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> newNames = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Posted> statuses = new ArrayList<>();
    private final List<Posted> checkRuns = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private final Deque<Answer> scripted = new ArrayDeque<>();
    private int largestPage = 100;

    /** A status, or one request that made or changed a check run. */
    public record Posted(String repository, String commit, JsonNode body, Instant at) {
        public String text(String field) {
            return body.path(field).asText();
        }
    }

    record Answer(int status, Object body, Map<String, String> headers) {
        static Answer of(int status, String message) {
            return new Answer(status, Map.of("message", message), Map.of());
        }
    }

    public GitHubStandIn() throws IOException {
        this(Clock.systemUTC());
    }

    /** The clock dates the posts, and times the limits. */
    public GitHubStandIn(Clock clock) throws IOException {
        this.clock = clock;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    public URI api() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + PREFIX);
    }

    /** The variables that sign in with a token. */
    public Map<String, String> environment() {
        return Map.of(GitHub.TOKEN_VARIABLE, TOKEN);
    }

    /** The variables that sign in as an App, with a key in the form that GitHub hands out. */
    public synchronized Map<String, String> appEnvironment() {
        return Map.of(GitHub.APP_ID_VARIABLE, StandInApp.ID, GitHub.APP_KEY_VARIABLE, app.pem());
    }

    /** The name is {@code owner/name}, and the default branch {@code main}. */
    public synchronized void addRepository(String name, String cloneUrl) {
        repositories.put(name, Map.of("full_name", name, "clone_url", cloneUrl, "default_branch", "main"));
    }

    public synchronized void removeRepository(String name) {
        repositories.remove(name);
    }

    /** Adds the repository too, if it is new. */
    public synchronized void addActivity(
            String name, String ref, String before, String after, Instant at, String type) {
        if (!repositories.containsKey(name)) {
            addRepository(name, "");
        }
        List<Map<String, Object>> changes = activity.computeIfAbsent(name, key -> new ArrayList<>());
        String timestamp = at.truncatedTo(ChronoUnit.SECONDS).toString();
        long id = (1L << 33) + changes.size();
        changes.add(
                0,
                Map.of(
                        "id",
                        id,
                        "ref",
                        ref,
                        "before",
                        before,
                        "after",
                        after,
                        "timestamp",
                        timestamp,
                        "activity_type",
                        type));
        changes.sort(Comparator.comparing((Map<String, Object> change) -> (String) change.get("timestamp"))
                .reversed());
    }

    /** Makes short lists take several pages. */
    public synchronized void limitPagesTo(int items) {
        largestPage = items;
    }

    /** In place of the 5,000 calls an hour. */
    public synchronized void limitCallsTo(int calls, int seconds) {
        limits.allow(calls, seconds);
    }

    /** Counts each POST against github.com's limits on new content, which may or may not cover statuses. */
    public synchronized void limitNewContent() {
        limits.limitContent();
    }

    /** The next request that has no answer waiting gets this one. */
    public synchronized void answerNext(int status, String message, Map<String, String> headers) {
        scripted.add(new Answer(status, Map.of("message", message), headers));
    }

    /** In place of an hour, as if the rest had gone by. */
    public synchronized void issueTokensThatLast(int seconds) {
        app.tokenSeconds = seconds;
    }

    /** Calls to the old name are then redirected. */
    public synchronized void renameRepository(String name, String newName) {
        addRepository(newName, repositories.remove(name).get("clone_url"));
        newNames.put(name, newName);
    }

    public synchronized void expireInstallationTokens() {
        app.expireTokens();
    }

    public synchronized List<Posted> statuses() {
        return List.copyOf(statuses);
    }

    public synchronized List<Posted> checkRuns() {
        return List.copyOf(checkRuns);
    }

    /** Each as its method and path. */
    public synchronized List<String> requests() {
        return List.copyOf(requests);
    }

    /** Why requests broke a rule or a limit. */
    public synchronized List<String> refusals() {
        return List.copyOf(refusals);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer = answer(exchange, JSON.readTree(exchange.getRequestBody()));
            byte[] body = JSON.writeValueAsBytes(answer.body());
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.getResponseHeaders().add("Content-Type", "application/json; charset=utf-8");
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private synchronized Answer answer(HttpExchange exchange, JsonNode body) throws IOException {
        requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
        if (!scripted.isEmpty()) {
            return scripted.remove();
        }
        Answer answer = route(exchange, body);
        if (answer.status() >= 400) {
            refusals.add(answer.status() + " " + exchange.getRequestURI() + " " + answer.body());
        }
        return answer;
    }

    private Answer route(HttpExchange exchange, JsonNode body) throws IOException {
        String method = exchange.getRequestMethod();
        String version = exchange.getRequestHeaders().getFirst("X-GitHub-Api-Version");
        if (exchange.getRequestHeaders().getFirst("User-Agent") == null) {
            return Answer.of(403, "A User-Agent header is required");
        }
        if (version != null && !List.of("2022-11-28", "2026-03-10").contains(version)) {
            return Answer.of(400, "Unknown API version");
        }
        if (!exchange.getRequestURI().getPath().startsWith(PREFIX + "/")) {
            return Answer.of(404, "Not Found");
        }
        String path = exchange.getRequestURI().getPath().substring(PREFIX.length());
        String token = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))
                .replaceFirst("^(Bearer|token) ", "");
        if (path.endsWith("/installation") || path.startsWith("/app/")) {
            return app.answer(method, path, token);
        }
        if (!token.equals(TOKEN) && !app.issued(token)) {
            return token.equals("null") ? Answer.of(404, "Not Found") : Answer.of(401, "Bad credentials");
        }
        Answer limited =
                limits.charge(method, path.replaceFirst("^/repos/[^/]+/[^/]+/([^/]+).*", "$1"), clock.instant());
        if (limited != null) {
            return limited;
        }
        Matcher organisation = ORGANISATION.matcher(path);
        if (organisation.matches()) {
            List<Map<String, String>> owned = repositories.values().stream()
                    .filter(each -> each.get("full_name").split("/")[0].equalsIgnoreCase(organisation.group(1)))
                    .toList();
            return owned.isEmpty() ? Answer.of(404, "Not Found") : page(exchange, owned, "page");
        }
        Matcher repository = REPOSITORY.matcher(path);
        if (repository.matches() && newNames.containsKey(repository.group(1))) {
            String moved =
                    exchange.getRequestURI().toString().replace(repository.group(1), newNames.get(repository.group(1)));
            return new Answer(
                    method.equals("GET") ? 301 : 307,
                    Map.of("message", "Moved Permanently"),
                    Map.of("Location", api().resolve(moved).toString()));
        }
        if (!repository.matches() || !repositories.containsKey(repository.group(1))) {
            return Answer.of(404, "Not Found");
        }
        String call = method + " " + (repository.group(2) == null ? "" : repository.group(2));
        if (call.contains("/check-runs") && !app.issued(token)) {
            return Answer.of(403, "You must authenticate via a GitHub App.");
        }
        return onRepository(exchange, repository.group(1), call, body);
    }

    private Answer onRepository(HttpExchange exchange, String name, String call, JsonNode body) {
        String last = call.substring(call.lastIndexOf('/') + 1);
        if (call.equals("GET ")) {
            return new Answer(200, repositories.get(name), Map.of());
        }
        if (call.equals("GET /activity")) {
            String ref = query(exchange).get("ref");
            List<Map<String, Object>> changes = activity.getOrDefault(name, List.of()).stream()
                    .filter(each ->
                            ref == null || List.of(ref, "refs/heads/" + ref).contains(each.get("ref")))
                    .toList();
            return page(exchange, changes, "after");
        }
        if (call.matches("POST /statuses/[0-9a-f]{40}")) {
            long earlier = statuses.stream()
                    .filter(each -> each.commit().equals(last)
                            && each.text("context")
                                    .equalsIgnoreCase(body.path("context").asText()))
                    .count();
            return keep(
                    statuses, new Posted(name, last, body, clock.instant()), StandInLimits.statusFault(body, earlier));
        }
        if (call.equals("POST /check-runs")) {
            Posted run = new Posted(name, body.path("head_sha").asText(), body, clock.instant());
            return keep(checkRuns, run, StandInLimits.checkRunFault(body, true));
        }
        if (call.matches("PATCH /check-runs/[1-9]\\d*") && Integer.parseInt(last) <= checkRuns.size()) {
            Posted run =
                    new Posted(name, checkRuns.get(Integer.parseInt(last) - 1).commit(), body, clock.instant());
            return keep(checkRuns, run, StandInLimits.checkRunFault(body, false));
        }
        return Answer.of(404, "Not Found");
    }

    private static Answer keep(List<Posted> kept, Posted posted, String fault) {
        if (fault != null) {
            return new Answer(
                    422, Map.of("message", "Validation Failed", "errors", List.of(Map.of("message", fault))), Map.of());
        }
        kept.add(posted);
        return new Answer(201, Map.of("id", kept.size()), Map.of());
    }

    /** Lists are paged by number, but activity by an opaque cursor. */
    private Answer page(HttpExchange exchange, List<?> items, String parameter) {
        Map<String, String> query = query(exchange);
        int size = Math.min(largestPage, Integer.parseInt(query.getOrDefault("per_page", "30")));
        int page = Integer.parseInt(query.getOrDefault(parameter, "1").replace("cursor:", ""));
        int end = Math.min(items.size(), page * size);
        String kept = String.valueOf(exchange.getRequestURI().getRawQuery()).replaceFirst("&" + parameter + "=.*", "");
        String next = api().resolve(exchange.getRequestURI().getRawPath()) + "?" + kept + "&" + parameter + "="
                + (parameter.equals("after") ? "cursor%3A" : "") + (page + 1);
        return new Answer(
                200,
                items.subList(Math.min(end, (page - 1) * size), end),
                end == items.size() ? Map.of() : Map.of("Link", "<" + next + ">; rel=\"next\""));
    }

    private static Map<String, String> query(HttpExchange exchange) {
        Map<String, String> query = new HashMap<>();
        Pattern.compile("([^&=]+)=([^&]*)")
                .matcher(String.valueOf(exchange.getRequestURI().getRawQuery()))
                .results()
                .forEach(pair -> query.put(pair.group(1), URLDecoder.decode(pair.group(2), UTF_8)));
        return query;
    }
}
