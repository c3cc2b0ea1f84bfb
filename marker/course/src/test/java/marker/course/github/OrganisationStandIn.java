package marker.course.github;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.testing.StandInHost;
import marker.course.testing.StandInProject;

/** One organisation on GitHub, with its invitations and its limits on new content, as GitHub's documents describe them. */
public final class OrganisationStandIn extends StandInHost {

    private static final Pattern REPOSITORY = Pattern.compile("(\\w+) /repos/course/([^/]+)(.*)");

    private final StandInLimits limits = new StandInLimits();
    private final Map<Long, Invitation> invitations = new TreeMap<>();
    private volatile String basePermission = "none";
    private int limited;
    private int tooQuick;

    private record Invitation(long id, StandInProject project, long user, Instant sent) {}

    public OrganisationStandIn(Path folder) throws IOException {
        super(folder);
        limits.limitContent();
    }

    /** Null hides it, as from one who is no owner. */
    public void setBasePermission(String permission) {
        basePermission = permission;
    }

    public synchronized void refuseAsTooQuick(int creations) {
        tooQuick = creations;
    }

    /** How many calls met a limit. */
    public synchronized int limited() {
        return limited;
    }

    @Override
    public String section() {
        return "github: {api: '" + site() + "/api/v3'}";
    }

    @Override
    public Map<String, String> environment() {
        return Map.of(
                GitHub.TOKEN_VARIABLE,
                TOKEN,
                "MARKER_GITHUB_CLIENT_ID",
                "client",
                "MARKER_GITHUB_CLIENT_SECRET",
                "client-secret");
    }

    @Override
    public String organisation() {
        return "course";
    }

    @Override
    public synchronized void acceptInvitations(String login) {
        List.copyOf(invitations.values()).stream()
                .filter(each -> idOf(login).equals(Optional.of(each.user())))
                .forEach(this::accept);
    }

    @Override
    protected String tokenPath() {
        return "/login/oauth/access_token";
    }

    @Override
    protected Reply badCode() {
        return Reply.of(200, Map.of("error", "bad_verification_code"));
    }

    @Override
    protected Reply answer(Call call) throws Exception {
        String line = call.line().replaceFirst(" /api/v3/", " /");
        GitHubStandIn.Answer limit =
                limits.charge(line.matches("(POST|PUT) .*") ? "POST" : "GET", line, clock.instant());
        if (limit != null) {
            limited++;
            return new Reply(limit.status(), limit.body(), limit.headers());
        }
        Matcher repository = REPOSITORY.matcher(line);
        if (repository.matches() && call.caller() == STAFF) {
            Optional<StandInProject> project = named(repository.group(2));
            return project.isEmpty()
                    ? missing()
                    : onRepository(project.get(), repository.group(1) + " " + repository.group(3), call);
        }
        return switch (line.replaceFirst(
                "^(\\w+ /(users|repositories|user|user/repository_invitations))/(?!repository_inv)[^/]+$", "$1/*")) {
            case "GET /orgs/course" ->
                Reply.of(
                        200, JSON.createObjectNode().put("id", 2).put("default_repository_permission", basePermission));
            case "GET /orgs/course/members" ->
                Reply.of(200, readers.stream().map(this::user).toList());
            case "POST /orgs/course/repos" -> create(call.body());
            case "GET /repositories/*" ->
                Optional.ofNullable(projects.get(Long.valueOf(call.last())))
                        .map(each -> Reply.of(200, json(each)))
                        .orElse(missing());
            case "GET /users/*" ->
                idOf(call.last()).map(id -> Reply.of(200, user(id))).orElse(missing());
            case "GET /user/*" ->
                users.containsKey(Long.valueOf(call.last()))
                        ? Reply.of(200, user(Long.parseLong(call.last())))
                        : missing();
            case "GET /user" -> Reply.of(200, user(call.caller()));
            case "GET /user/repository_invitations" -> invitations(each -> each.user() == call.caller());
            case "PATCH /user/repository_invitations/*" ->
                Optional.ofNullable(invitations.get(Long.valueOf(call.last())))
                        .filter(each -> each.user() == call.caller())
                        .map(this::accept)
                        .orElse(missing());
            default -> missing();
        };
    }

    private Reply onRepository(StandInProject project, String rest, Call call) throws IOException {
        Optional<Long> user = idOf(call.last());
        return switch (rest.replaceFirst("^(\\w+ /\\w+)/.+", "$1/*")) {
            case "GET " -> Reply.of(200, json(project));
            case "GET /activity" -> Reply.of(200, List.of());
            case "POST /statuses/*" -> Reply.of(201, Map.of("id", nextId()));
            case "GET /hooks" -> Reply.of(200, project.hooks.values());
            case "POST /hooks" -> addHook(project, call.body());
            case "DELETE /hooks/*" -> done(project.hooks.remove(Long.valueOf(call.last())) != null);
            case "GET /invitations" -> invitations(each -> each.project() == project);
            case "DELETE /invitations/*" -> done(invitations.remove(Long.valueOf(call.last())) != null);
            case "GET /collaborators/*" ->
                done(user.filter(project.members::contains).isPresent());
            case "PUT /collaborators/*" ->
                call.body().path("permission").asText().equals("push")
                        ? user.map(id -> invite(project, id)).orElse(missing())
                        : invalid("permission");
            case "DELETE /collaborators/*" -> {
                user.ifPresent(project.members::remove);
                yield done(user.isPresent());
            }
            case "POST /pulls" ->
                propose(
                        project,
                        call.body().path("head").asText(),
                        call.body().path("base").asText());
            default -> missing();
        };
    }

    private Reply create(JsonNode body) throws Exception {
        String name = body.path("name").asText();
        if (tooQuick-- > 0) {
            return invalid("was submitted too quickly");
        }
        return isTaken(name) || !name.matches("[\\w.-]{1,100}")
                ? invalid("name already exists on this account")
                : Reply.of(
                        201,
                        json(create(
                                name,
                                body.path("description").textValue(),
                                body.path("private").asBoolean())));
    }

    private Reply addHook(StandInProject project, JsonNode body) {
        if (webhooks(project.name).contains(body.at("/config/url").asText())) {
            return invalid("Hook already exists on this repository");
        }
        ObjectNode hook = ((ObjectNode) body).put("id", nextId());
        project.hooks.put(hook.path("id").asLong(), hook);
        return Reply.of(201, hook);
    }

    private Reply propose(StandInProject project, String head, String base) throws IOException {
        if (project.git.tip(head).isEmpty() || project.git.tip(base).isEmpty()) {
            return invalid("head or base is invalid");
        }
        if (project.proposals.contains(head)) {
            return invalid("A pull request already exists for course:" + head + ".");
        }
        project.proposals.add(head);
        return Reply.of(201, Map.of("id", nextId()));
    }

    /** One that has expired stays in the way until it is deleted. */
    private Reply invite(StandInProject project, long user) {
        if (project.members.contains(user)) {
            return done(true);
        }
        Invitation invitation = invitations.values().stream()
                .filter(each -> each.project() == project && each.user() == user)
                .findFirst()
                .orElseGet(() -> new Invitation(nextId(), project, user, clock.instant()));
        invitations.put(invitation.id(), invitation);
        return Reply.of(201, json(invitation));
    }

    private Reply accept(Invitation invitation) {
        if (hasExpired(invitation)) {
            return missing();
        }
        invitations.remove(invitation.id());
        invitation.project().members.add(invitation.user());
        return done(true);
    }

    private boolean hasExpired(Invitation invitation) {
        return invitation.sent().plus(Duration.ofDays(7)).isBefore(clock.instant());
    }

    private Reply invitations(Predicate<Invitation> wanted) {
        return Reply.of(
                200,
                invitations.values().stream().filter(wanted).map(this::json).toList());
    }

    private Object json(Invitation invitation) {
        return Map.of(
                "id",
                invitation.id(),
                "invitee",
                user(invitation.user()),
                "repository",
                json(invitation.project()),
                "expired",
                hasExpired(invitation));
    }

    private Object json(StandInProject project) {
        return JSON.createObjectNode()
                .put("id", project.id)
                .put("full_name", "course/" + project.name)
                .put("clone_url", cloneUrl(project.name))
                .put("description", project.description)
                .put("private", project.isPrivate)
                .put("default_branch", requireNonNullElse(project.defaultBranch, "main"));
    }

    private Object user(long id) {
        return Map.of("id", id, "login", users.get(id));
    }

    private static Reply done(boolean found) {
        return found ? Reply.of(204, null) : missing();
    }

    private static Reply missing() {
        return Reply.saying(404, "Not Found");
    }

    private static Reply invalid(String why) {
        return Reply.of(422, Map.of("message", "Validation Failed", "errors", List.of(Map.of("message", why))));
    }
}
