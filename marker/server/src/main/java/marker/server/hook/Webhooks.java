package marker.server.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a delivery's sender on the bytes as they came, and only then reads them. */
public final class Webhooks {
    /** GitHub sends nothing larger. */
    public static final int MAX_BYTES = 25 << 20;

    public static final String TOO_LARGE = "The body is larger than 25 MB.";

    private static final int ORDINARY_BYTES = 256 << 10;
    private static final Pattern FORM_FIELD = Pattern.compile("(?:^|&)payload=([^&]*)");
    private static final Pattern COMMIT = Pattern.compile("[0-9a-f]{40}");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Secret secret;
    /** Anybody can send a large body, and it must be held before its signature is known. */
    private final Semaphore largeBodies = new Semaphore(4, true);

    @FunctionalInterface
    public interface Headers {
        @Nullable
        String get(String name);
    }

    public Webhooks(Secret secret) {
        this.secret = secret;
    }

    public Delivery read(Headers headers, InputStream in) throws Refusal, IOException {
        byte[] start = in.readNBytes(ORDINARY_BYTES);
        if (start.length < ORDINARY_BYTES) {
            return read(headers, start);
        }
        largeBodies.acquireUninterruptibly();
        try {
            byte[] rest = in.readNBytes(MAX_BYTES + 1 - start.length);
            if (start.length + rest.length > MAX_BYTES) {
                // A sender that is cut off in mid-body may never see why.
                in.skip(2L * MAX_BYTES);
                throw new Refusal(413, TOO_LARGE);
            }
            byte[] body = Arrays.copyOf(start, start.length + rest.length);
            System.arraycopy(rest, 0, body, start.length, rest.length);
            return read(headers, body);
        } finally {
            largeBodies.release();
        }
    }

    private Delivery read(Headers headers, byte[] body) throws Refusal {
        String gitLabEvent = headers.get("X-Gitlab-Event");
        if (gitLabEvent != null) {
            if (!isFromGitLab(headers, body)) {
                throw new Refusal(
                        401,
                        "The signing token or secret token is missing or wrong. It must be the server's webhook secret.");
            }
            JsonNode json = json(body);
            boolean isPush = gitLabEvent.equals("Push Hook")
                    || (gitLabEvent.equals("System Hook")
                            && json.path("event_name").asText().equals("push"));
            return isPush ? fromGitLab(headers, json) : new Delivery.OtherEvent();
        }
        if (!secret.signed(body, headers.get("X-Hub-Signature-256"))) {
            throw new Refusal(
                    401, "The signature is missing or wrong. The webhook and the server must have the same secret.");
        }
        String event = headers.get("X-GitHub-Event");
        if (event == null) {
            throw Refusal.badBody("The header X-GitHub-Event is missing.");
        }
        JsonNode json = json(payload(body));
        return switch (event) {
            case "ping" -> new Delivery.Ping();
            case "push" -> fromGitHub(headers, json);
            default -> new Delivery.OtherEvent();
        };
    }

    /** The age of a signature is not looked at, since a push that is delivered again is recorded only once. */
    private boolean isFromGitLab(Headers headers, byte[] body) {
        String id = headers.get("webhook-id");
        String timestamp = headers.get("webhook-timestamp");
        String signatures = headers.get("webhook-signature");
        return secret.is(headers.get("X-Gitlab-Token"))
                || (id != null
                        && timestamp != null
                        && signatures != null
                        && secret.signedByGitLab(id, timestamp, body, signatures));
    }

    /** The body tells its own encoding; unlike the content type, it is signed. */
    private static byte[] payload(byte[] body) throws Refusal {
        String text = new String(body, UTF_8);
        Matcher field = FORM_FIELD.matcher(text);
        if (text.stripLeading().startsWith("{") || !field.find()) {
            return body;
        }
        try {
            return URLDecoder.decode(field.group(1), UTF_8).getBytes(UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.badBody("The form's payload is not properly encoded.");
        }
    }

    private static JsonNode json(byte[] payload) throws Refusal {
        try {
            JsonNode json = JSON.readTree(payload);
            if (json.isObject()) {
                return json;
            }
        } catch (IOException e) {
            throw Refusal.badBody("The body is neither JSON nor a form with JSON in its payload field.");
        }
        throw Refusal.badBody("The body is not a JSON object.");
    }

    private static Delivery fromGitHub(Headers headers, JsonNode json) throws Refusal {
        return new Delivery.Push(new PushEvent(
                required(json, "/repository/full_name"),
                required(json, "/ref"),
                before(json),
                json.path("deleted").asBoolean() ? PushEvent.NO_COMMIT : commit(json, "/after"),
                json.at("/repository/default_branch").textValue(),
                time(json.at("/repository/pushed_at")),
                headers.get("X-GitHub-Delivery"),
                json.at("/sender/login").textValue(),
                json.at("/repository/id").asLong()));
    }

    private static Delivery fromGitLab(Headers headers, JsonNode json) throws Refusal {
        return new Delivery.Push(new PushEvent(
                required(json, "/project/path_with_namespace"),
                required(json, "/ref"),
                before(json),
                commit(json, "/after"),
                json.at("/project/default_branch").textValue(),
                null,
                headers.get("Idempotency-Key"),
                json.path("user_username").textValue(),
                json.path("project_id").asLong()));
    }

    private static String required(JsonNode json, String pointer) throws Refusal {
        String text = json.at(pointer).textValue();
        if (text == null || text.isBlank()) {
            throw Refusal.badBody("The push has no " + pointer.substring(1).replace('/', '.') + ".");
        }
        return text;
    }

    private static String before(JsonNode json) throws Refusal {
        return json.hasNonNull("before") ? commit(json, "/before") : PushEvent.NO_COMMIT;
    }

    private static String commit(JsonNode json, String pointer) throws Refusal {
        String id = required(json, pointer);
        if (!COMMIT.matcher(id).matches()) {
            throw Refusal.badBody("The push's `" + pointer.substring(1) + "` is not a commit's id.");
        }
        return id;
    }

    private static @Nullable Instant time(JsonNode value) throws Refusal {
        try {
            if (value.isIntegralNumber()) {
                return Instant.ofEpochMilli(Math.multiplyExact(value.asLong(), 1000));
            }
            return value.isTextual() ? OffsetDateTime.parse(value.asText()).toInstant() : null;
        } catch (DateTimeException | ArithmeticException e) {
            throw Refusal.badBody("The push's repository.pushed_at is not a time.");
        }
    }
}
