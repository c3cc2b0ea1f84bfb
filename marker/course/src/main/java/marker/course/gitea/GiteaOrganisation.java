package marker.course.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.common.Threads;
import marker.course.hosting.Api;
import marker.course.hosting.GitHubLikeHost;
import marker.course.hosting.HostException;
import org.eclipse.jgit.lib.Repository;

/** Gitea has no invitations and no base permission: what members can read is up to their teams. */
final class GiteaOrganisation extends GitHubLikeHost {

    private static final int LOOKS_WHILE_EMPTY = 40;
    private static final int MILLIS_BETWEEN_LOOKS = 250;

    GiteaOrganisation(Api api, String organisation) {
        super(api, organisation);
    }

    @Override
    public Readers readers() throws HostException {
        Set<Long> readers = new HashSet<>();
        for (JsonNode team : everyPage("/orgs/" + organisation + "/teams")) {
            if (team.path("includes_all_repositories").asBoolean()) {
                for (JsonNode member : everyPage("/teams/" + api.idOf(team) + "/members")) {
                    readers.add(api.idOf(member));
                }
            }
        }
        return new Readers(readers, null);
    }

    @Override
    public Optional<User> user(long id) throws HostException {
        return asUser(Optional.ofNullable(
                        api.get("/users/search?uid=" + id).path("data").get(0)))
                .filter(user -> user.id() == id);
    }

    @Override
    public Repository create(String name, String description, String branch) throws HostException {
        return repositoryOf(api.send(
                "POST",
                "/orgs/" + organisation + "/repos",
                Map.of("name", name, "description", description, "private", true, "default_branch", branch)));
    }

    @Override
    public Reach reach(Repository repository, User user) throws HostException {
        return api.find(collaborator(repository, user)).isPresent() ? Reach.ACTIVE : Reach.NONE;
    }

    @Override
    public Reach grant(Repository repository, User user) throws HostException {
        api.send("PUT", collaborator(repository, user), Map.of("permission", "write"));
        return Reach.ACTIVE;
    }

    @Override
    public void revoke(Repository repository, User user) throws HostException {
        api.delete(collaborator(repository, user));
    }

    /** Gitea takes a second or two to notice a repository's first push, and has no pull requests until then. */
    @Override
    public void propose(Repository repository, Proposal proposal) throws HostException {
        for (int look = 0;
                look < LOOKS_WHILE_EMPTY
                        && api.get(pathOf(repository)).path("empty").asBoolean();
                look++) {
            try {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
            } catch (InterruptedException e) {
                throw Threads.interrupted(e);
            }
        }
        super.propose(repository, proposal);
    }

    @Override
    protected Map<String, Object> kindOfWebhook() {
        return Map.of("type", "gitea");
    }

    /** These lists do not always link to their next page. */
    private List<JsonNode> everyPage(String path) throws HostException {
        Map<Long, JsonNode> items = new LinkedHashMap<>();
        int before = -1;
        for (int page = 1; items.size() > before; page++) {
            before = items.size();
            JsonNode list = api.get(path + "?limit=50&page=" + page);
            if (!list.isArray()) {
                throw api.rest().unusable("sent no list for " + path);
            }
            for (JsonNode item : list) {
                items.put(api.idOf(item), item);
            }
        }
        return List.copyOf(items.values());
    }
}
