package marker.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest over a series of fields, in which no two series run together alike. */
public final class Digest {
    private final MessageDigest state = sha256();

    public Digest add(byte[] field) {
        state.update(ByteBuffer.allocate(Integer.BYTES).putInt(field.length).array());
        state.update(field);
        return this;
    }

    public Digest add(String field) {
        return add(field.getBytes(UTF_8));
    }

    public String hex() {
        return HexFormat.of().formatHex(state.digest());
    }

    /** What {@code sha256sum} prints for a file of this content. */
    public static String sha256sum(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
