package marker.course.hosting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.common.Reasons;
import org.eclipse.jgit.lib.Repository;

/** The calls in which Gitea follows GitHub. */
public abstract class GitHubLikeHost implements RepositoryHost {

    protected final Api api;
    protected final String organisation;

    protected GitHubLikeHost(Api api, String organisation) {
        this.api = api;
        this.organisation = Api.encoded(organisation);
    }

    /** The field by which the host knows what kind of webhook to make. */
    protected abstract Map<String, Object> kindOfWebhook();

    @Override
    public Optional<User> user(String login) throws HostException {
        return asUser(api.find("/users/" + Api.encoded(login)));
    }

    @Override
    public Optional<Repository> repository(String name) throws HostException {
        return found(api.find("/repos/" + organisation + "/" + Api.encoded(name)));
    }

    @Override
    public Optional<Repository> repository(long id) throws HostException {
        return found(api.find("/repositories/" + id));
    }

    @Override
    public void setWebhook(Repository repository, Webhook webhook, String formerAddress) throws HostException {
        String hooks = pathOf(repository) + "/hooks";
        for (JsonNode hook : api.list(hooks)) {
            if (List.of(webhook.address(), formerAddress)
                    .contains(hook.at("/config/url").asText())) {
                api.delete(hooks + "/" + api.idOf(hook));
            }
        }
        Map<String, Object> body = new HashMap<>(kindOfWebhook());
        body.put("active", true);
        body.put("events", List.of("push"));
        body.put("config", Map.of("url", webhook.address(), "content_type", "json", "secret", webhook.secret()));
        api.send("POST", hooks, body);
    }

    @Override
    public void propose(Repository repository, Proposal proposal) throws HostException {
        try {
            api.send(
                    "POST",
                    pathOf(repository) + "/pulls",
                    Map.of(
                            "head",
                            proposal.branch(),
                            "base",
                            proposal.into(),
                            "title",
                            proposal.title(),
                            "body",
                            proposal.text()));
        } catch (HostException e) {
            if (!Reasons.of(e).matches("(?is).*(pull request already exists|no commits between).*")) {
                throw e;
            }
        }
    }

    @Override
    public User owner(String usersToken) throws HostException {
        return userOf(api.as(usersToken).get("/user"));
    }

    protected static String pathOf(Repository repository) {
        return "/repos/" + Api.encoded(repository.path()).replace("%2F", "/");
    }

    protected static String collaborator(Repository repository, User user) {
        return pathOf(repository) + "/collaborators/" + Api.encoded(user.login());
    }

    protected Optional<User> asUser(Optional<JsonNode> item) throws HostException {
        return item.isEmpty() ? Optional.empty() : Optional.of(userOf(item.get()));
    }

    protected Repository repositoryOf(JsonNode item) throws HostException {
        // An enterprise's "internal" repositories count as private, though all its members can read them.
        return new Repository(
                api.idOf(item),
                item.path("full_name").asText(),
                item.path("clone_url").asText(),
                item.path("description").asText(""),
                item.path("private").asBoolean()
                        && !item.path("visibility").asText().equals("internal"),
                item.path("default_branch").asText(""));
    }

    private User userOf(JsonNode item) throws HostException {
        return new User(api.idOf(item), item.path("login").asText());
    }

    private Optional<Repository> found(Optional<JsonNode> item) throws HostException {
        return item.isEmpty() ? Optional.empty() : Optional.of(repositoryOf(item.get()));
    }
}
