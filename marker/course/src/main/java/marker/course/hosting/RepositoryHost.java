package marker.course.hosting;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One organisation on a git host, in which students' repositories are made. On GitLab it is a group. */
public interface RepositoryHost {

    record User(long id, String login) {}

    /** Its path is such as {@code organisation/name}. */
    record Repository(
            long id, String path, String cloneUrl, String description, boolean isPrivate, String defaultBranch) {}

    /**
     * Who can read every repository of the organisation.
     *
     * @param ifAllMembers how to stop it, if all its members can, or if that cannot be ruled out
     */
    record Readers(Set<Long> accounts, @Nullable String ifAllMembers) {}

    /** A request to merge one branch into another. */
    record Proposal(String branch, String into, String title, String text) {}

    enum Reach {
        NONE,
        INVITED,
        ACTIVE
    }

    Readers readers() throws HostException;

    Optional<User> user(String login) throws HostException;

    Optional<User> user(long id) throws HostException;

    /** It is private and empty. A name that is taken is refused. */
    Repository create(String name, String description, String branch) throws HostException;

    Optional<Repository> repository(String name) throws HostException;

    /** Wherever it has moved to. */
    Optional<Repository> repository(long id) throws HostException;

    /** Before the first push, makes sure that those who are given access can push to the branch. */
    default void open(Repository repository, String branch) throws HostException {}

    /** For pushes. It takes the place of any with the same address, or with {@code formerAddress}. */
    void setWebhook(Repository repository, Webhook webhook, String formerAddress) throws HostException;

    Reach reach(Repository repository, User user) throws HostException;

    /** Lets the user push, and not change the repository's settings. */
    Reach grant(Repository repository, User user) throws HostException;

    /** Also withdraws an invitation. It is no fault if there is nothing to take. */
    void revoke(Repository repository, User user) throws HostException;

    /** It is no fault if the request has been made before. */
    void propose(Repository repository, Proposal proposal) throws HostException;

    /** Whose token from a sign-in this is. */
    User owner(String usersToken) throws HostException;

    /** Accepts the user's invitation for them, on a host that has invitations. */
    default void accept(Repository repository, String usersToken) throws HostException {}
}
