package marker.course.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.course.hosting.Api;
import marker.course.hosting.GitHubLikeHost;
import marker.course.hosting.HostException;
import org.eclipse.jgit.lib.Repository;

/** Students are outside collaborators, so the organisation's daily limit on inviting members is not in the way. */
final class GitHubOrganisation extends GitHubLikeHost {

    GitHubOrganisation(Api api, String organisation) {
        super(api, organisation);
    }

    @Override
    public Readers readers() throws HostException {
        String base = api.get("/orgs/" + organisation)
                .path("default_repository_permission")
                .asText("");
        if (base.isEmpty()) {
            return new Readers(
                    Set.of(),
                    "GitHub does not show its base permission to these credentials. Use an owner's token with the"
                            + " scope admin:org, or an App that may read the organisation's administration.");
        }
        Set<Long> owners = new HashSet<>();
        for (JsonNode owner : api.list("/orgs/" + organisation + "/members?role=admin&per_page=100")) {
            owners.add(api.idOf(owner));
        }
        return new Readers(
                owners,
                base.equals("none")
                        ? null
                        : "Its base permission is `" + base
                                + "`. In its settings, under Member privileges, choose \"No permission\".");
    }

    @Override
    public Optional<User> user(long id) throws HostException {
        return asUser(api.find("/user/" + id));
    }

    /** The first branch that is pushed becomes the default one. */
    @Override
    public Repository create(String name, String description, String branch) throws HostException {
        return repositoryOf(api.send(
                "POST",
                "/orgs/" + organisation + "/repos",
                Map.of("name", name, "description", description, "private", true)));
    }

    @Override
    public Reach reach(Repository repository, User user) throws HostException {
        if (api.find(collaborator(repository, user)).isPresent()) {
            return Reach.ACTIVE;
        }
        return invitations(repository, user).stream().allMatch(GitHubOrganisation::hasExpired)
                ? Reach.NONE
                : Reach.INVITED;
    }

    @Override
    public Reach grant(Repository repository, User user) throws HostException {
        withdraw(
                repository,
                invitations(repository, user).stream()
                        .filter(GitHubOrganisation::hasExpired)
                        .toList());
        JsonNode invitation = api.send("PUT", collaborator(repository, user), Map.of("permission", "push"));
        return invitation.has("id") ? Reach.INVITED : Reach.ACTIVE;
    }

    @Override
    public void revoke(Repository repository, User user) throws HostException {
        withdraw(repository, invitations(repository, user));
        api.delete(collaborator(repository, user));
    }

    @Override
    public void accept(Repository repository, String usersToken) throws HostException {
        Api user = api.as(usersToken);
        for (JsonNode invitation : user.list("/user/repository_invitations?per_page=100")) {
            if (invitation.at("/repository/id").asLong() == repository.id() && !hasExpired(invitation)) {
                user.send("PATCH", "/user/repository_invitations/" + api.idOf(invitation), Map.of());
            }
        }
    }

    @Override
    protected Map<String, Object> kindOfWebhook() {
        return Map.of("name", "web");
    }

    private List<JsonNode> invitations(Repository repository, User user) throws HostException {
        return api.list(pathOf(repository) + "/invitations?per_page=100").stream()
                .filter(invitation -> invitation.at("/invitee/id").asLong() == user.id())
                .toList();
    }

    private void withdraw(Repository repository, List<JsonNode> invitations) throws HostException {
        for (JsonNode invitation : invitations) {
            api.delete(pathOf(repository) + "/invitations/" + api.idOf(invitation));
        }
    }

    private static boolean hasExpired(JsonNode invitation) {
        return invitation.path("expired").asBoolean();
    }
}
