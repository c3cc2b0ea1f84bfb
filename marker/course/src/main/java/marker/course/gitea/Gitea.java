package marker.course.gitea;

import java.time.Clock;
import java.util.Map;
import marker.course.github.CommitStatus;
import marker.course.github.RepositoryName;
import marker.course.hosting.Api;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost;
import marker.course.hosting.RestClient;
import marker.course.hosting.RetryPolicy;

/** The calls that the marker makes to Gitea. Threads may share it. */
public final class Gitea {

    private final Api api;
    private final boolean hasToken;

    /** Sends nothing yet. */
    public Gitea(HostAddress host, Map<String, String> environment, RetryPolicy retryPolicy, Clock clock) {
        String token = RestClient.token(environment, host.tokenVariable());
        this.hasToken = token != null;
        this.api = new Api(new RestClient("Gitea", host.api(), Map.of(), retryPolicy, clock), refused -> token);
    }

    public boolean hasToken() {
        return hasToken;
    }

    public RepositoryHost organisation(String name) {
        return new GiteaOrganisation(api, name);
    }

    public void postStatus(RepositoryName repository, String commit, CommitStatus status) throws HostException {
        api.send("POST", repository.apiPath() + "/statuses/" + Api.encoded(commit), status.body());
    }

    /** After a rename, the old name still leads to it. */
    public String nameNow(RepositoryName repository) throws HostException {
        return api.get(repository.apiPath()).path("full_name").asText();
    }
}
