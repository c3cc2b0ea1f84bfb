package marker.course.gitlab;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.course.hosting.Api;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.Webhook;
import org.eclipse.jgit.lib.Repository;

/** Uses only what the free tier has. Students are Developers, who cannot see a project's webhooks. */
final class GitLabGroup implements RepositoryHost {

    private static final int GUEST = 10;
    private static final int DEVELOPER = 30;
    private static final int CONFLICT = 409;

    private final Api api;
    private final String group;

    GitLabGroup(Api api, String group) {
        this.api = api;
        this.group = group;
    }

    /** The list has those who come by a parent group or an invited one, too. A Guest cannot read a private project's code. */
    @Override
    public Readers readers() throws HostException {
        Set<Long> readers = new HashSet<>();
        for (JsonNode member : api.list("/groups/" + Api.encoded(group) + "/members/all?per_page=100")) {
            if (member.path("access_level").asInt() > GUEST) {
                readers.add(api.idOf(member));
            }
        }
        return new Readers(readers, null);
    }

    @Override
    public Optional<User> user(String login) throws HostException {
        List<JsonNode> found = api.list("/users?username=" + Api.encoded(login));
        return found.size() == 1 ? Optional.of(userOf(found.get(0))) : Optional.empty();
    }

    @Override
    public Optional<User> user(long id) throws HostException {
        Optional<JsonNode> found = api.find("/users/" + id);
        return found.isEmpty() ? Optional.empty() : Optional.of(userOf(found.get()));
    }

    /** The first branch that is pushed becomes the default one. Auto DevOps would put a failed pipeline on every commit. */
    @Override
    public Repository create(String name, String description, String branch) throws HostException {
        long namespace = api.idOf(api.get("/groups/" + Api.encoded(group) + "?with_projects=false"));
        return repositoryOf(api.send(
                "POST",
                "/projects",
                Map.of(
                        "path",
                        name,
                        "namespace_id",
                        namespace,
                        "description",
                        description,
                        "visibility",
                        "private",
                        "auto_devops_enabled",
                        false)));
    }

    @Override
    public Optional<Repository> repository(String name) throws HostException {
        return project(Api.encoded(group + "/" + name));
    }

    @Override
    public Optional<Repository> repository(long id) throws HostException {
        return project(String.valueOf(id));
    }

    /** At the first push GitLab shuts Developers out of the default branch, unless the branch has a rule already. */
    @Override
    public void open(Repository repository, String branch) throws HostException {
        String rules = pathOf(repository) + "/protected_branches";
        api.delete(rules + "/" + Api.encoded(branch));
        postOnce(rules, Map.of("name", branch, "push_access_level", DEVELOPER, "merge_access_level", DEVELOPER));
    }

    @Override
    public void setWebhook(Repository repository, Webhook webhook, String formerAddress) throws HostException {
        String hooks = pathOf(repository) + "/hooks";
        for (JsonNode hook : api.list(hooks)) {
            if (List.of(webhook.address(), formerAddress)
                    .contains(hook.path("url").asText())) {
                api.delete(hooks + "/" + api.idOf(hook));
            }
        }
        JsonNode hook = api.send(
                "POST",
                hooks,
                Map.of("url", webhook.address(), "push_events", true, "signing_token", webhook.signingToken()));
        // A GitLab that cannot sign ignores the signing token, and says nothing.
        if (!hook.path("signing_token_present").asBoolean()) {
            api.send("PUT", hooks + "/" + api.idOf(hook), Map.of("url", webhook.address(), "token", webhook.secret()));
        }
    }

    @Override
    public Reach reach(Repository repository, User user) throws HostException {
        return api.find(pathOf(repository) + "/members/" + user.id()).isPresent() ? Reach.ACTIVE : Reach.NONE;
    }

    /** The request may be queued for an administrator's approval. */
    @Override
    public Reach grant(Repository repository, User user) throws HostException {
        postOnce(pathOf(repository) + "/members", Map.of("user_id", user.id(), "access_level", DEVELOPER));
        return reach(repository, user) == Reach.ACTIVE ? Reach.ACTIVE : Reach.INVITED;
    }

    @Override
    public void revoke(Repository repository, User user) throws HostException {
        api.delete(pathOf(repository) + "/members/" + user.id());
    }

    @Override
    public void propose(Repository repository, Proposal proposal) throws HostException {
        postOnce(
                pathOf(repository) + "/merge_requests",
                Map.of(
                        "source_branch",
                        proposal.branch(),
                        "target_branch",
                        proposal.into(),
                        "title",
                        proposal.title(),
                        "description",
                        proposal.text()));
    }

    @Override
    public User owner(String usersToken) throws HostException {
        return userOf(api.as(usersToken).get("/user"));
    }

    private void postOnce(String path, Map<String, Object> body) throws HostException {
        try {
            api.send("POST", path, body);
        } catch (HostException e) {
            if (e.status() != CONFLICT) {
                throw e;
            }
        }
    }

    /** A deleted project lingers for some days, read-only. */
    private Optional<Repository> project(String id) throws HostException {
        Optional<JsonNode> found =
                api.find("/projects/" + id).filter(item -> !item.hasNonNull("marked_for_deletion_on"));
        return found.isEmpty() ? Optional.empty() : Optional.of(repositoryOf(found.get()));
    }

    private Repository repositoryOf(JsonNode item) throws HostException {
        return new Repository(
                api.idOf(item),
                item.path("path_with_namespace").asText(),
                item.path("http_url_to_repo").asText(),
                item.path("description").asText(""),
                item.path("visibility").asText().equals("private"),
                item.path("default_branch").asText(""));
    }

    private User userOf(JsonNode item) throws HostException {
        return new User(api.idOf(item), item.path("username").asText());
    }

    private static String pathOf(Repository repository) {
        return "/projects/" + repository.id();
    }
}
