package marker.server.host;

import java.util.Optional;
import marker.course.git.RemoteAddress;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import org.jspecify.annotations.Nullable;

/** Where answers are posted. */
public interface HostClient {
    /** Whether there are credentials, and the repository is one of this host's. */
    boolean answersOn(RemoteAddress repository);

    /**
     * Posts an answer, and returns the id of the check run that shows it, if it is one.
     *
     * @param checkRun the run that shows an earlier answer
     * @param again whether an earlier try at this may have got through
     */
    Optional<Long> post(
            RemoteAddress repository, String commit, CommitPost answer, @Nullable Long checkRun, boolean again)
            throws HostException;

    /** What the host calls a repository now, as its webhooks would. After a rename, the old name still leads to it. */
    String nameNow(RemoteAddress repository) throws HostException;

    /** How many answers a minute the host is known to take. */
    int postsAMinute();

    /** For the log. */
    String describe();

    /** For a host that has only statuses, and one kind of token. */
    static String describeStatuses(HostAddress host, boolean hasToken) {
        return hasToken
                ? "Posting statuses on " + host.api().getAuthority() + "."
                : "No commit statuses will be posted, because " + host.tokenVariable() + " is not set.";
    }
}
