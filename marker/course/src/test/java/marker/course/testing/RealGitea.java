package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** A new organisation on the Gitea that .ci/services starts. Its owner is no administrator, and has only the scopes that the manual names. */
public final class RealGitea implements TestHost {

    public static final String PASSWORD = "a-password-for-tests-1";
    private static final JsonMapper JSON = new JsonMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String site;
    private final String administrator;
    private final String unique = UUID.randomUUID().toString().substring(0, 6);
    private final String token;

    public RealGitea() throws Exception {
        String folder = System.getenv("MARKER_TEST_GITEA");
        String reason = "there is no Gitea; source .ci/services first";
        if (folder == null) {
            folder = System.getenv("CI") == null ? Assumptions.abort(reason) : Assertions.fail(reason);
        }
        site = Files.readString(Path.of(folder, "url")).strip();
        administrator = "token " + Files.readString(Path.of(folder, "token")).strip();
        token = addUser(login("staff"), "write:organization", "write:repository", "read:user");
        call(
                "POST",
                "/admin/users/" + login("staff") + "/orgs",
                Map.of("username", organisation(), "visibility", "private"));
    }

    @Override
    public String site() {
        return site;
    }

    @Override
    public String section() {
        return "gitea: {api: '" + site + "/api/v1'}";
    }

    @Override
    public Map<String, String> environment() {
        return Map.of("MARKER_GITEA_TOKEN", token);
    }

    @Override
    public String organisation() {
        return login("course");
    }

    @Override
    public String login(String name) {
        return name + "-" + unique;
    }

    @Override
    public String addUser(String login) throws Exception {
        return addUser(login, "write:repository", "read:user");
    }

    @Override
    public void renameUser(String login, String newLogin) throws Exception {
        call("POST", "/admin/users/" + login + "/rename", Map.of("new_username", newLogin));
    }

    @Override
    public void letReadEverything(String login) throws Exception {
        JsonNode team = call(
                "POST",
                "/orgs/" + organisation() + "/teams",
                Map.of(
                        "name",
                        "readers",
                        "includes_all_repositories",
                        true,
                        "permission",
                        "read",
                        "units_map",
                        Map.of("repo.code", "read")));
        call("PUT", "/teams/" + team.path("id") + "/members/" + login, Map.of());
    }

    @Override
    public void addRepository(String name) throws Exception {
        call("POST", "/orgs/" + organisation() + "/repos", Map.of("name", name, "private", true));
    }

    @Override
    public void renameRepository(String name, String newName) throws Exception {
        call("PATCH", pathOf(name), Map.of("name", newName));
    }

    @Override
    public void makePublic(String name) throws Exception {
        call("PATCH", pathOf(name), Map.of("private", false));
    }

    @Override
    public void deleteRepository(String name) throws Exception {
        call("DELETE", pathOf(name), Map.of());
    }

    @Override
    public List<String> repositories() throws Exception {
        return each("/orgs/" + organisation() + "/repos", "/name");
    }

    @Override
    public String cloneUrl(String name) {
        return site + "/" + organisation() + "/" + name + ".git";
    }

    @Override
    public List<String> webhooks(String name) throws Exception {
        return each(pathOf(name) + "/hooks", "/config/url");
    }

    @Override
    public List<String> proposals(String name) throws Exception {
        return each(pathOf(name) + "/pulls", "/head/ref");
    }

    /** The newest status of each name. */
    public JsonNode statuses(String name, String commit) throws Exception {
        return call("GET", pathOf(name) + "/commits/" + commit + "/status", Map.of())
                .path("statuses");
    }

    /** Returns the variables that name the new OAuth application. */
    public Map<String, String> addApplication(String returnTo) throws Exception {
        JsonNode made = call(
                "POST",
                "/user/applications/oauth2",
                Map.of("name", organisation(), "confidential_client", true, "redirect_uris", List.of(returnTo)));
        return Map.of(
                "MARKER_GITEA_CLIENT_ID",
                made.path("client_id").asText(),
                "MARKER_GITEA_CLIENT_SECRET",
                made.path("client_secret").asText());
    }

    @Override
    public void close() {}

    private String addUser(String login, String... scopes) throws Exception {
        call(
                "POST",
                "/admin/users",
                Map.of(
                        "username",
                        login,
                        "email",
                        UUID.randomUUID() + "@example.org",
                        "password",
                        PASSWORD,
                        "must_change_password",
                        false));
        String basic = "Basic " + Base64.getEncoder().encodeToString((login + ":" + PASSWORD).getBytes(UTF_8));
        return call(basic, "POST", "/users/" + login + "/tokens", Map.of("name", "tests", "scopes", List.of(scopes)))
                .path("sha1")
                .asText();
    }

    private String pathOf(String name) {
        return "/repos/" + organisation() + "/" + name;
    }

    private List<String> each(String path, String pointer) throws Exception {
        return call("GET", path, Map.of())
                .valueStream()
                .map(item -> item.at(pointer).asText())
                .toList();
    }

    private JsonNode call(String method, String path, Object body) throws Exception {
        return call(administrator, method, path, body);
    }

    private JsonNode call(String who, String method, String path, Object body) throws Exception {
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(URI.create(site + "/api/v1" + path))
                        .headers("Authorization", who, "Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode())
                .as(method + " " + path + " " + response.body())
                .isBetween(200, 299);
        return JSON.readTree(response.body());
    }
}
