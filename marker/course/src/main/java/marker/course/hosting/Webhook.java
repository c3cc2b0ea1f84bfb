package marker.course.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HexFormat;
import marker.common.Digest;

/** Where a host is to report pushes, and the secret by which the server knows it. */
public record Webhook(String address, String secret) {

    private static final String SIGNING_PREFIX = "whsec_";

    /** The key of GitLab's signatures: the secret's own if it is a signing token, and otherwise its SHA-256. */
    public static byte[] signingKey(String secret) {
        return secret.matches(SIGNING_PREFIX + "[A-Za-z0-9+/]{43}=?")
                ? Base64.getDecoder().decode(secret.substring(SIGNING_PREFIX.length()))
                : HexFormat.of().parseHex(Digest.sha256sum(secret.getBytes(UTF_8)));
    }

    public String signingToken() {
        return SIGNING_PREFIX + Base64.getEncoder().encodeToString(signingKey(secret));
    }

    @Override
    public String toString() {
        return address;
    }
}
