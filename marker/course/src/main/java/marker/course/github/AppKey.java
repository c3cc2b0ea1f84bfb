package marker.course.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.DecodedText;

/** A GitHub App's private key, which signs the short-lived tokens that prove who the App is. */
final class AppKey {
    private static final Pattern PEM = Pattern.compile("-----BEGIN (RSA )?PRIVATE KEY-----([^-]*)-----END");
    /** PKCS#8's version 0, and the identifier of RSA. */
    private static final byte[] RSA_HEADER = HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

    private final String appId;
    private final PrivateKey key;

    private AppKey(String appId, PrivateKey key) {
        this.appId = appId;
        this.key = key;
    }

    /** From the PEM text itself, or a file's name. No message quotes it, since it may be a key that lost its header. */
    static AppKey read(String appId, String pemOrFile) {
        try {
            Matcher pem = PEM.matcher(
                    pemOrFile.contains("-----BEGIN")
                            ? pemOrFile.replace("\\n", "\n")
                            : DecodedText.of(Files.readAllBytes(Path.of(pemOrFile)))
                                    .text());
            if (!pem.find()) {
                throw new GeneralSecurityException();
            }
            byte[] der = Base64.getMimeDecoder().decode(pem.group(2));
            PKCS8EncodedKeySpec spec = new PKCS8EncodedKeySpec(pem.group(1) == null ? der : asPkcs8(der));
            return new AppKey(appId, KeyFactory.getInstance("RSA").generatePrivate(spec));
        } catch (IOException e) {
            throw new BadInputException(
                    GitHub.APP_KEY_VARIABLE + " does not name a file that can be read; set it to the App's .pem file.");
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadInputException(GitHub.APP_KEY_VARIABLE
                    + " holds no unencrypted RSA private key; use the .pem file that GitHub made for the App.");
        }
    }

    /** GitHub hands out PKCS#1, which the JDK reads only inside this wrapping. */
    private static byte[] asPkcs8(byte[] pkcs1) {
        return ByteBuffer.allocate(pkcs1.length + RSA_HEADER.length + 8)
                .putShort((short) 0x3082)
                .putShort((short) (pkcs1.length + RSA_HEADER.length + 4))
                .put(RSA_HEADER)
                .putShort((short) 0x0482)
                .putShort((short) pkcs1.length)
                .put(pkcs1)
                .array();
    }

    /** Dated a minute back, and a minute short of the longest life, for clocks that differ. */
    String jwt(Instant now) {
        String claims = JsonNodeFactory.instance
                .objectNode()
                .put("iat", now.getEpochSecond() - 60)
                .put("exp", now.getEpochSecond() + 540)
                .put("iss", appId)
                .toString();
        String signed =
                encoded("{\"alg\":\"RS256\",\"typ\":\"JWT\"}".getBytes(UTF_8)) + "." + encoded(claims.getBytes(UTF_8));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(key);
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + encoded(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK signs with RSA", e);
        }
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
