package marker.course.gitlab;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.testing.StandInHost;
import marker.course.testing.StandInProject;

/** One subgroup on a free GitLab, as its documents describe it. */
public final class GitLabStandIn extends StandInHost {

    private static final long GROUP = 2;
    private static final int DEVELOPER = 30;
    private static final int MAINTAINER = 40;
    private static final Pattern PROJECT = Pattern.compile("(\\w+) /projects/([^/]+)(.*)");

    /** The least role that may push, by project and branch. */
    private final Map<String, Integer> protections = new HashMap<>();

    private final Map<Long, List<JsonNode>> events = new HashMap<>();
    private final Map<String, JsonNode> statuses = new HashMap<>();
    private volatile boolean signs = true;
    private volatile int projectsLeft = 200;

    public GitLabStandIn(Path folder) throws IOException {
        super(folder);
    }

    /** As before version 19. */
    public void ignoreSigningTokens() {
        signs = false;
    }

    public void allowProjects(int more) {
        projectsLeft = more;
    }

    /** The newest on that commit. */
    public synchronized JsonNode status(String commit) {
        return statuses.get(commit);
    }

    @Override
    public String section() {
        return "gitlab: {api: '" + site() + "/api/v4'}";
    }

    @Override
    public Map<String, String> environment() {
        return Map.of(
                "MARKER_GITLAB_TOKEN",
                TOKEN,
                "MARKER_GITLAB_CLIENT_ID",
                "client",
                "MARKER_GITLAB_CLIENT_SECRET",
                "client-secret");
    }

    @Override
    public String organisation() {
        return "school/course";
    }

    @Override
    protected String tokenPath() {
        return "/oauth/token";
    }

    @Override
    protected Reply badCode() {
        return Reply.of(400, Map.of("error", "invalid_grant"));
    }

    @Override
    protected boolean takesPush(StandInProject project, long pusher, String branch, String before, String after) {
        if (project.defaultBranch == null) {
            protections.putIfAbsent(project.id + branch, MAINTAINER);
        }
        if (pusher != STAFF && protections.getOrDefault(project.id + branch, DEVELOPER) > DEVELOPER) {
            return false;
        }
        ObjectNode event = JSON.createObjectNode()
                .put("id", nextId())
                .put("author_username", users.get(pusher))
                .put(
                        "created_at",
                        clock.instant()
                                .truncatedTo(ChronoUnit.MILLIS)
                                .atOffset(ZoneOffset.ofHours(1))
                                .toString());
        event.putObject("push_data")
                .put("ref_type", "branch")
                .put("ref", branch)
                .put("commit_from", before.matches("0+") ? null : before)
                .put("commit_to", after.matches("0+") ? null : after);
        events.computeIfAbsent(project.id, id -> new ArrayList<>()).add(0, event);
        return true;
    }

    @Override
    protected Reply answer(Call call) throws Exception {
        String line = call.line().replaceFirst(" /api/v4/", " /");
        Matcher one = PROJECT.matcher(line);
        if (one.matches() && call.caller() == STAFF) {
            Optional<StandInProject> project = one.group(2).matches("\\d+")
                    ? Optional.ofNullable(projects.get(Long.valueOf(one.group(2))))
                    : named(one.group(2).replaceFirst("^school%2Fcourse%2F", ""));
            return project.isEmpty() ? missing() : onProject(project.get(), one.group(1) + " " + one.group(3), call);
        }
        return switch (line.replaceFirst("^GET /users/\\d+$", "GET /users/*")) {
            case "GET /groups/school%2Fcourse" -> Reply.of(200, Map.of("id", GROUP));
            case "GET /groups/school%2Fcourse/members/all" ->
                Reply.of(
                        200,
                        readers.stream()
                                .map(id -> user(id).put("access_level", id == STAFF ? 50 : 20))
                                .toList());
            case "GET /users" ->
                Reply.of(
                        200,
                        idOf(call.query().get("username")).map(this::user).stream()
                                .toList());
            case "GET /users/*" ->
                users.containsKey(Long.valueOf(call.last()))
                        ? Reply.of(200, user(Long.parseLong(call.last())))
                        : missing();
            case "GET /user" -> Reply.of(200, user(call.caller()));
            case "POST /projects" -> create(call.body());
            default -> missing();
        };
    }

    private Reply onProject(StandInProject project, String rest, Call call) {
        JsonNode body = call.body();
        return switch (rest.replaceFirst("^(\\w+ /\\w+)/.+", "$1/*")) {
            case "GET " -> Reply.of(200, json(project));
            case "GET /events" -> Reply.of(200, events.getOrDefault(project.id, List.of()));
            case "POST /statuses/*" -> setStatus(call.last(), body);
            case "POST /protected_branches" ->
                made(protections.putIfAbsent(
                                project.id + body.path("name").asText(),
                                body.path("push_access_level").asInt(MAINTAINER))
                        == null);
            case "DELETE /protected_branches/*" -> gone(protections.remove(project.id + call.last()) != null);
            case "GET /hooks" -> Reply.of(200, project.hooks.values());
            case "POST /hooks" -> setHook(project, nextId(), body);
            case "PUT /hooks/*" -> setHook(project, Long.parseLong(call.last()), body);
            case "DELETE /hooks/*" -> gone(project.hooks.remove(Long.valueOf(call.last())) != null);
            case "POST /members" ->
                body.path("access_level").asInt() == DEVELOPER
                        ? made(project.members.add(body.path("user_id").asLong()))
                        : Reply.saying(400, "not a Developer");
            case "GET /members/*" ->
                project.members.contains(Long.valueOf(call.last()))
                        ? Reply.of(200, user(Long.parseLong(call.last())))
                        : missing();
            case "DELETE /members/*" -> gone(project.members.remove(Long.valueOf(call.last())));
            case "POST /merge_requests" ->
                made(!project.proposals.contains(body.path("source_branch").asText())
                        && project.proposals.add(body.path("source_branch").asText()));
            default -> missing();
        };
    }

    private Reply create(JsonNode body) throws Exception {
        String path = body.path("path").asText();
        if (projectsLeft <= 0) {
            return new Reply(
                    429,
                    Map.of("message", Map.of("error", "This endpoint has been requested too many times.")),
                    Map.of("Retry-After", "86400"));
        }
        if (isTaken(path) || body.path("namespace_id").asLong() != GROUP) {
            return Reply.saying(400, Map.of("path", List.of("has already been taken")));
        }
        allowProjects(projectsLeft - 1);
        return Reply.of(
                201,
                json(create(
                        path,
                        body.path("description").textValue(),
                        body.path("visibility").asText().equals("private"))));
    }

    private Reply setHook(StandInProject project, long id, JsonNode body) {
        ObjectNode hook = ((ObjectNode) body).put("id", id);
        if (!signs) {
            hook.remove("signing_token");
        } else if (hook.has("signing_token")
                && !hook.path("signing_token").asText().matches("whsec_[A-Za-z0-9+/]{43}=")) {
            return Reply.saying(422, "signing_token is invalid");
        } else {
            hook.put("signing_token_present", hook.has("signing_token"));
        }
        project.hooks.put(id, hook);
        return Reply.of(201, hook);
    }

    private Reply setStatus(String commit, JsonNode status) {
        if (Stream.of(statuses.get(commit), status)
                .allMatch(each -> each != null && each.path("state").asText().equals("pending"))) {
            return Reply.saying(400, "Cannot transition status via :enqueue from :pending");
        }
        statuses.put(commit, status);
        return made(true);
    }

    private Object json(StandInProject project) {
        return JSON.createObjectNode()
                .put("id", project.id)
                .put("path_with_namespace", organisation() + "/" + project.name)
                .put("http_url_to_repo", cloneUrl(project.name))
                .put("description", project.description)
                .put("visibility", project.isPrivate ? "private" : "internal")
                .put("default_branch", project.defaultBranch);
    }

    private ObjectNode user(long id) {
        return JSON.createObjectNode().put("id", id).put("username", users.get(id));
    }

    private Reply made(boolean isNew) {
        return isNew ? Reply.of(201, Map.of("id", nextId())) : Reply.saying(409, "already exists");
    }

    private static Reply gone(boolean found) {
        return found ? Reply.of(204, null) : missing();
    }

    private static Reply missing() {
        return Reply.saying(404, "404 Not found");
    }
}
