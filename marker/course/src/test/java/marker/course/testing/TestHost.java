package marker.course.testing;

import java.util.List;
import java.util.Map;

/** A git host with one organisation, and what its administrator and its users can do there. */
public interface TestHost extends AutoCloseable {

    String site();

    /** For course.yaml. */
    String section();

    /** With the course's token. */
    Map<String, String> environment();

    String organisation();

    /** Any login that is this host's alone. */
    String login(String name);

    /** Returns a token with which they can use git and the API. */
    String addUser(String login) throws Exception;

    void renameUser(String login, String newLogin) throws Exception;

    void letReadEverything(String login) throws Exception;

    default void acceptInvitations(String login) {}

    /** As staff might, by hand. */
    void addRepository(String name) throws Exception;

    void renameRepository(String name, String newName) throws Exception;

    void makePublic(String name) throws Exception;

    void deleteRepository(String name) throws Exception;

    List<String> repositories() throws Exception;

    String cloneUrl(String name);

    /** Their addresses. */
    List<String> webhooks(String name) throws Exception;

    /** The branch of each open request to merge. */
    List<String> proposals(String name) throws Exception;

    @Override
    void close();
}
