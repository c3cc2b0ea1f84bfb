package marker.server.hook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebhooksTest {
    private static final String KEY = "It's a Secret to Everybody";
    private static final Secret SECRET = new Secret(KEY);
    private static final String COMMIT = "c".repeat(40);

    /** The delivery, or the status of its refusal. */
    private static Object read(Map<String, String> headers, byte[] body) throws IOException {
        try {
            return new Webhooks(SECRET).read(headers::get, new ByteArrayInputStream(body));
        } catch (Refusal refusal) {
            return refusal.status();
        }
    }

    private static Object signed(String event, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        return read(Map.of("X-GitHub-Event", event, "X-Hub-Signature-256", SECRET.sign(bytes)), bytes);
    }

    @Test
    void signsAsGitHubsPublishedExampleDoes() {
        assertThat(SECRET.sign("Hello, World!".getBytes(UTF_8)))
                .isEqualTo("sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17");
    }

    @Test
    void aFormIsSignedAsItIsSentAndNotAsItDecodes() throws IOException {
        byte[] form = "payload=%7B%22zen%22%3A%22a+b%22%7D".getBytes(UTF_8);
        String asSent = "sha256=427b05bda3a79bc7ef3bcf683ff0ee7fe749b134a1c9f826719acb4727547d9a";
        String asDecoded = SECRET.sign("{\"zen\":\"a b\"}".getBytes(UTF_8));
        assertThat(read(Map.of("X-GitHub-Event", "ping", "X-Hub-Signature-256", asSent), form))
                .isEqualTo(new Delivery.Ping());
        assertThat(read(Map.of("X-GitHub-Event", "ping", "X-Hub-Signature-256", asDecoded), form))
                .isEqualTo(401);
        assertThat(read(Map.of("X-GitHub-Event", "ping"), form)).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{", "{} {}", "{}", "payload=%zz", "other=1", "{\"ref\":7}"})
    void aBodyThatIsNoPushIsRefused(String body) throws IOException {
        assertThat(signed("push", body)).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "../../x", "--upload-pack=x", "cccc"})
    void onlyACommitsIdWillDoForOne(String after) throws IOException {
        assertThat(signed("push", PushSender.push("course/work", COMMIT, after).toString()))
                .isEqualTo(400);
    }

    @Test
    void theSizeLimitIsExact() throws IOException {
        assertThat(signed("ping", "{}" + " ".repeat(Webhooks.MAX_BYTES - 2))).isEqualTo(new Delivery.Ping());
        assertThat(signed("ping", "{}" + " ".repeat(Webhooks.MAX_BYTES - 1))).isEqualTo(413);
    }

    @Test
    void gitLabSendsTheSecretItself() throws IOException {
        byte[] body = """
                {"object_kind": "push", "project_id": 15, "ref": "refs/heads/main", "before": "%s", "after": "%s", "user_username": "pusher",
                 "project": {"path_with_namespace": "school/course/work", "default_branch": "main"}}""".formatted(PushEvent.NO_COMMIT, COMMIT).getBytes(UTF_8);
        assertThat(read(Map.of("X-Gitlab-Event", "Push Hook", "X-Gitlab-Token", KEY), body))
                .isEqualTo(new Delivery.Push(new PushEvent(
                        "school/course/work",
                        "refs/heads/main",
                        PushEvent.NO_COMMIT,
                        COMMIT,
                        "main",
                        null,
                        null,
                        "pusher",
                        15)));
        assertThat(read(
                        Map.of("X-Gitlab-Event", "System Hook", "X-Gitlab-Token", KEY),
                        new String(body, UTF_8)
                                .replace("object_kind", "event_name")
                                .getBytes(UTF_8)))
                .isInstanceOf(Delivery.Push.class);
        assertThat(read(Map.of("X-Gitlab-Event", "Tag Push Hook", "X-Gitlab-Token", KEY), body))
                .isEqualTo(new Delivery.OtherEvent());
        assertThat(read(Map.of("X-Gitlab-Event", "Push Hook", "X-Gitlab-Token", ""), body))
                .isEqualTo(401);
        assertThat(read(Map.of("X-Gitlab-Event", "Push Hook"), body)).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"organization", "repository"})
    void readsAPingInBothEncodings(String owner) throws IOException {
        assertThat(inBothEncodings("ping", GitHubPayloads.with(owner, GitHubPayloads.ping())))
                .isEqualTo(new Delivery.Ping());
    }

    @Test
    void readsANewBranchInBothEncodings() throws IOException {
        PushEvent expected = new PushEvent(
                GitHubPayloads.REPOSITORY,
                "refs/heads/main",
                PushEvent.NO_COMMIT,
                GitHubPayloads.COMMIT,
                "main",
                GitHubPayloads.PUSHED_AT,
                null,
                "student",
                7);

        assertThat(inBothEncodings("push", GitHubPayloads.newBranch("main"))).isEqualTo(new Delivery.Push(expected));
        assertThat(inBothEncodings("push", GitHubPayloads.committerWithNoAccount()))
                .isEqualTo(new Delivery.Push(expected));
        assertThat(expected.isToBranch()).isTrue();
        assertThat(expected.isDeletion()).isFalse();
    }

    @Test
    void readsADeletedTagFromAnyKindOfHook() throws IOException {
        for (ObjectNode body : List.of(
                GitHubPayloads.deletedTag(),
                GitHubPayloads.with("organization", GitHubPayloads.deletedTag()),
                GitHubPayloads.with("installation", GitHubPayloads.deletedTag()))) {
            PushEvent push = ((Delivery.Push) inBothEncodings("push", body)).event();

            assertThat(push.repository()).isEqualTo(GitHubPayloads.REPOSITORY);
            assertThat(push.pushedAt()).isEqualTo(GitHubPayloads.PUSHED_AT);
            assertThat(push.isToBranch()).isFalse();
            assertThat(push.isDeletion()).isTrue();
        }
    }

    private static Object inBothEncodings(String event, ObjectNode body) throws IOException {
        Object delivery = signed(event, body.toPrettyString());
        assertThat(signed(event, "payload=" + URLEncoder.encode(body.toString(), UTF_8)))
                .isEqualTo(delivery);
        return delivery;
    }

    /** The signatures were made with Python's hmac. */
    @ParameterizedTest
    @CsvSource({
        "whsec_AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=, cZ8DRY5Q1fj0jIqfz+AQ32JFVc+SnvRTEYr/kcpGwf8=",
        "any other secret, HVTKPp1IFwXcRKCVripfpl+EbOaMYkdzJSg9yqQtim8="
    })
    void gitLabsSignatureCoversTheIdTheTimeAndTheBody(String secret, String signature) throws Exception {
        Webhooks webhooks = new Webhooks(new Secret(secret));
        Map<String, String> headers = Map.of(
                "X-Gitlab-Event",
                "Job Hook",
                "webhook-id",
                "delivery",
                "webhook-timestamp",
                "1700000000",
                "webhook-signature",
                "v1,older v1," + signature);

        assertThat(webhooks.read(headers::get, new ByteArrayInputStream("{}".getBytes(UTF_8))))
                .isEqualTo(new Delivery.OtherEvent());
        assertThatThrownBy(() -> webhooks.read(headers::get, new ByteArrayInputStream("{ }".getBytes(UTF_8))))
                .hasMessageContaining("signing token");
        for (String changed : List.of("webhook-id", "webhook-timestamp", "webhook-signature")) {
            assertThatThrownBy(() -> webhooks.read(
                            name -> name.equals(changed) ? "1" : headers.get(name),
                            new ByteArrayInputStream("{}".getBytes(UTF_8))))
                    .hasMessageContaining("signing token");
        }
    }
}
