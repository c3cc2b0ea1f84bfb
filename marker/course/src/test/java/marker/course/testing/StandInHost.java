package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Digest;

/** What the stand-ins for a GitHub organisation and a GitLab group share: accounts, git over HTTP, and OAuth. All is on loopback. */
public abstract class StandInHost implements TestHost {

    public static final String TOKEN = "token-of-the-course";
    protected static final long STAFF = 1;
    protected static final JsonMapper JSON = new JsonMapper();
    private static final Pattern GIT = Pattern.compile("/(.+)/([^/]+)\\.git/.*");

    public final SkippingClock clock = new SkippingClock();
    protected final Map<Long, String> users = new TreeMap<>(Map.of(STAFF, "staff"));
    protected final Map<Long, StandInProject> projects = new TreeMap<>();
    protected final Set<Long> readers = new HashSet<>(Set.of(STAFF));
    private final Map<String, Long> tokens = new HashMap<>(Map.of(TOKEN, STAFF));
    private final Map<String, Map<String, String>> codes = new HashMap<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final Path folder;
    private long lastId = 100;
    private String toLose;

    public record Call(String line, Map<String, String> query, JsonNode body, long caller) {
        /** The last segment of the path. */
        public String last() {
            return URLDecoder.decode(line.substring(line.lastIndexOf('/') + 1), UTF_8);
        }
    }

    /** The body is null for none. */
    public record Reply(int status, Object body, Map<String, String> headers) {
        public static Reply of(int status, Object body) {
            return new Reply(status, body, Map.of());
        }

        public static Reply saying(int status, Object message) {
            return of(status, Map.of("message", message));
        }
    }

    protected StandInHost(Path folder) throws IOException {
        this.folder = folder;
        server.createContext("/", this::serve);
        server.start();
    }

    /** The call's line is its method and its path, as it was sent. */
    protected abstract Reply answer(Call call) throws Exception;

    protected abstract String tokenPath();

    protected abstract Reply badCode();

    protected boolean takesPush(StandInProject project, long pusher, String branch, String before, String after) {
        return true;
    }

    @Override
    public String site() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The next call whose line matches takes effect, and is answered as by a proxy that gave up on it. */
    public synchronized void loseTheAnswerTo(String pattern) {
        toLose = pattern;
    }

    /** Stands for the user's visit to the sign-in page. Returns where their browser is sent back to. */
    public synchronized String authorise(String address, String login) {
        Map<String, String> query = fields(URI.create(address).getRawQuery());
        String code = UUID.randomUUID().toString();
        query.put("login", login);
        codes.put(code, query);
        return query.get("redirect_uri") + "?code=" + code + "&state=" + query.get("state");
    }

    @Override
    public String login(String name) {
        return name;
    }

    @Override
    public synchronized String addUser(String login) {
        users.put(nextId(), login);
        return tokenFor(login);
    }

    @Override
    public synchronized void renameUser(String login, String newLogin) {
        users.put(idOf(login).orElseThrow(), newLogin);
    }

    @Override
    public synchronized void letReadEverything(String login) {
        readers.add(idOf(login).orElseThrow());
    }

    @Override
    public synchronized void addRepository(String name) throws Exception {
        create(name, null, true);
    }

    @Override
    public synchronized void renameRepository(String name, String newName) {
        StandInProject project = project(name);
        project.formerNames.add(name);
        project.name = newName;
    }

    @Override
    public synchronized void makePublic(String name) {
        project(name).isPrivate = false;
    }

    @Override
    public synchronized void deleteRepository(String name) {
        projects.remove(project(name).id);
    }

    @Override
    public synchronized List<String> repositories() {
        return projects.values().stream().map(project -> project.name).toList();
    }

    @Override
    public String cloneUrl(String name) {
        return site() + "/" + organisation() + "/" + name + ".git";
    }

    @Override
    public synchronized List<String> webhooks(String name) {
        return project(name).hooks.values().stream()
                .map(hook -> hook.findValue("url").asText())
                .toList();
    }

    @Override
    public synchronized List<String> proposals(String name) {
        return List.copyOf(project(name).proposals);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    public synchronized StandInProject project(String name) {
        return named(name).orElseThrow();
    }

    protected long nextId() {
        return ++lastId;
    }

    protected Optional<Long> idOf(String login) {
        return users.keySet().stream()
                .filter(id -> users.get(id).equalsIgnoreCase(login))
                .findFirst();
    }

    protected boolean isTaken(String name) {
        return repositories().stream().anyMatch(name::equalsIgnoreCase);
    }

    /** A former name leads to a repository until another takes it. */
    protected Optional<StandInProject> named(String name) {
        return projects.values().stream()
                .filter(each -> isTaken(name) ? each.name.equalsIgnoreCase(name) : each.formerNames.contains(name))
                .findFirst();
    }

    protected StandInProject create(String name, String description, boolean isPrivate) throws Exception {
        StandInProject project = new StandInProject(nextId(), name, description, isPrivate, folder);
        projects.put(project.id, project);
        return project;
    }

    private String tokenFor(String login) {
        String token = "token-" + UUID.randomUUID();
        tokens.put(token, idOf(login).orElseThrow());
        return token;
    }

    private synchronized void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            // A connection that is kept waits for a delayed acknowledgement with each answer.
            exchange.getResponseHeaders().add("Connection", "close");
            String[] header = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))
                    .split(" ", 2);
            Long caller = tokens.get(
                    header[0].equals("Basic")
                            ? new String(Base64.getDecoder().decode(header[1]), UTF_8).split(":", 2)[1]
                            : header[header.length - 1]);
            String path = exchange.getRequestURI().getRawPath();
            Matcher git = GIT.matcher(path);
            if (path.equals(tokenPath())) {
                send(
                        exchange,
                        exchangeCode(fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8))));
            } else if (caller == null) {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"git\"");
                send(exchange, Reply.saying(401, "Bad credentials"));
            } else if (git.matches()) {
                serveGit(exchange, git.group(2), caller);
            } else {
                serveApi(
                        exchange,
                        new Call(
                                exchange.getRequestMethod() + " " + path,
                                fields(exchange.getRequestURI().getRawQuery()),
                                JSON.readTree(exchange.getRequestBody()),
                                caller));
            }
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private void serveApi(HttpExchange exchange, Call call) throws Exception {
        Reply reply = answer(call);
        if (toLose != null && call.line().matches(toLose)) {
            toLose = null;
            reply = Reply.saying(502, "Bad Gateway");
        }
        send(exchange, reply);
    }

    private void serveGit(HttpExchange exchange, String name, long caller) throws IOException {
        Optional<StandInProject> project = named(name)
                .filter(each -> readers.contains(caller) || each.members.contains(caller) || !each.isPrivate);
        if (project.isEmpty()) {
            send(exchange, Reply.saying(404, "Not Found"));
        } else {
            project.get()
                    .serve(
                            exchange,
                            (branch, before, after) -> takesPush(project.get(), caller, branch, before, after));
        }
    }

    private Reply exchangeCode(Map<String, String> form) {
        Map<String, String> asked = codes.remove(form.get("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of()
                        .parseHex(Digest.sha256sum(
                                form.getOrDefault("code_verifier", "").getBytes(UTF_8))));
        boolean right = asked != null
                && challenge.equals(asked.get("code_challenge"))
                && "client-secret".equals(form.get("client_secret"))
                && Stream.of("client_id", "redirect_uri")
                        .allMatch(field -> asked.get(field).equals(form.get(field)));
        return right
                ? Reply.of(200, Map.of("access_token", tokenFor(asked.get("login")), "token_type", "bearer"))
                : badCode();
    }

    private static void send(HttpExchange exchange, Reply reply) throws IOException {
        byte[] body = reply.body() == null ? new byte[0] : JSON.writeValueAsBytes(reply.body());
        reply.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        if (body.length > 0) {
            exchange.getResponseBody().write(body);
        }
    }

    private static Map<String, String> fields(String query) {
        return Pattern.compile("([^&=]+)=([^&]*)")
                .matcher(String.valueOf(query))
                .results()
                .collect(toMap(pair -> pair.group(1), pair -> URLDecoder.decode(pair.group(2), UTF_8)));
    }
}
