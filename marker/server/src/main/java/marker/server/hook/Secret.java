package marker.server.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import marker.course.hosting.Webhook;
import org.jspecify.annotations.Nullable;

/** A shared secret. Every comparison takes a time that tells nothing of it. */
public final class Secret {
    private static final String ALGORITHM = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] key;

    public Secret(String text) {
        key = text.getBytes(UTF_8);
    }

    /** 192 random bits, fit for an address. */
    public static String random() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** In the form of GitHub's {@code X-Hub-Signature-256}. */
    public String sign(byte[] message) {
        return "sha256=" + HexFormat.of().formatHex(mac(key).doFinal(message));
    }

    /** Whether one of the signatures, which have spaces between them, is GitLab's for that delivery. */
    boolean signedByGitLab(String id, String timestamp, byte[] body, String signatures) {
        Mac mac = mac(Webhook.signingKey(new String(key, UTF_8)));
        mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
        byte[] right = ("v1," + Base64.getEncoder().encodeToString(mac.doFinal(body))).getBytes(UTF_8);
        return Stream.of(signatures.split(" ", -1))
                .anyMatch(signature -> MessageDigest.isEqual(signature.getBytes(UTF_8), right));
    }

    /** One that a host can be given. */
    public Webhook forWebhookAt(String address) {
        return new Webhook(address, new String(key, UTF_8));
    }

    private static Mac mac(byte[] key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }

    public boolean signed(byte[] message, @Nullable String signature) {
        return signature != null
                && MessageDigest.isEqual(
                        signature.getBytes(UTF_8), sign(message).getBytes(UTF_8));
    }

    public boolean is(@Nullable String text) {
        return text != null && MessageDigest.isEqual(text.getBytes(UTF_8), key);
    }
}
