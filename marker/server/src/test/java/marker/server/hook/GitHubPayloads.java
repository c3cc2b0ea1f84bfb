package marker.server.hook;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;

/** Made-up webhook bodies, with the fields and types that GitHub gives each kind of event. */
public final class GitHubPayloads {
    static final String REPOSITORY = "Example-Course/Sample-Work";
    static final String COMMIT = "ab".repeat(20);
    static final Instant PUSHED_AT = Instant.parse("2021-03-04T05:06:07Z");

    private GitHubPayloads() {}

    /** In a push, unlike other events, pushed_at is a number of seconds. The message is hard on a form's encoding. */
    public static ObjectNode newBranch(String branch) throws IOException {
        return parse("""
                {"ref": "refs/heads/%1$s", "before": "%2$s", "after": "%3$s",
                 "created": true, "deleted": false, "forced": false, "base_ref": null,
                 "commits": [{"id": "%3$s", "message": "a+b & payload=100%% é", "added": ["words.scala"]}],
                 "head_commit": {"id": "%3$s", "timestamp": "2001-01-01T00:00:00+01:00",
                   "committer": {"name": "Student", "email": "student@example.edu", "username": "student"}},
                 "repository": {"id": 7, "full_name": "%4$s", "private": true, "description": null,
                   "created_at": 1600000000, "updated_at": "2021-01-01T00:00:00Z", "pushed_at": %5$s,
                   "default_branch": "%1$s"},
                 "pusher": {"name": "student", "email": null},
                 "sender": {"login": "student", "id": 8, "type": "User"}}
                """.formatted(branch, PushEvent.NO_COMMIT, COMMIT, REPOSITORY, PUSHED_AT.getEpochSecond()));
    }

    /** A commit whose address belongs to no account has no username. */
    static ObjectNode committerWithNoAccount() throws IOException {
        ObjectNode push = newBranch("main");
        push.withObject("/head_commit/committer").remove("username");
        return push;
    }

    static ObjectNode deletedTag() throws IOException {
        ObjectNode push = newBranch("main")
                .put("ref", "refs/tags/handed-in")
                .put("before", COMMIT)
                .put("after", PushEvent.NO_COMMIT)
                .put("created", false)
                .put("deleted", true)
                .putNull("head_commit");
        push.putArray("commits");
        return push;
    }

    /** An organisation's hook and an App's each add an object of their own, such as "installation". */
    static ObjectNode with(String owner, ObjectNode body) {
        body.putObject(owner).put("id", 9);
        return body;
    }

    static ObjectNode ping() throws IOException {
        return parse("""
                {"zen": "A saying.", "hook_id": 1, "hook": {"id": 1, "active": true, "events": ["push"]}}
                """);
    }

    private static ObjectNode parse(String json) throws IOException {
        return (ObjectNode) new JsonMapper().readTree(json);
    }
}
