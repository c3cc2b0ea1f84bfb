package marker.course.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import marker.course.github.GitHubStandIn.Answer;

/** The stand-in's one App: it checks a signed JWT, and issues installation tokens. */
final class StandInApp {
    static final String ID = "4242";
    private static final int PKCS8_HEADER_BYTES = 26;
    private static KeyPair keys;

    private final Set<String> tokens = new HashSet<>();
    int tokenSeconds = 3600;

    static synchronized KeyPair keys() {
        try {
            if (keys == null) {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
                generator.initialize(2048);
                keys = generator.generateKeyPair();
            }
            return keys;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    String pem() {
        byte[] pkcs8 = keys().getPrivate().getEncoded();
        return pem("RSA PRIVATE KEY", Arrays.copyOfRange(pkcs8, PKCS8_HEADER_BYTES, pkcs8.length));
    }

    static String pem(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind
                + "-----\n";
    }

    boolean issued(String token) {
        return tokens.contains(token);
    }

    void expireTokens() {
        tokens.clear();
    }

    Answer answer(String method, String path, String jwt) throws IOException {
        if (!isValid(jwt.split("\\."))) {
            return Answer.of(401, "A JSON web token could not be decoded");
        }
        if (method.equals("GET") && path.endsWith("/installation")) {
            return new Answer(200, Map.of("id", 7), Map.of());
        }
        if (!method.equals("POST") || !path.equals("/app/installations/7/access_tokens")) {
            return Answer.of(404, "Not Found");
        }
        String token = "ghs_" + ID + "_" + (UUID.randomUUID() + ".").repeat(14);
        tokens.add(token);
        return new Answer(
                201,
                Map.of(
                        "token",
                        token,
                        "expires_at",
                        Instant.now().plusSeconds(tokenSeconds).toString()),
                Map.of());
    }

    private static boolean isValid(String[] parts) throws IOException {
        if (parts.length != 3 || String.join("", parts).contains("=")) {
            return false;
        }
        JsonNode header = new JsonMapper().readTree(Base64.getUrlDecoder().decode(parts[0]));
        JsonNode claims = new JsonMapper().readTree(Base64.getUrlDecoder().decode(parts[1]));
        long now = Instant.now().getEpochSecond();
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initVerify(keys().getPublic());
            signature.update((parts[0] + "." + parts[1]).getBytes(UTF_8));
            return signature.verify(Base64.getUrlDecoder().decode(parts[2]))
                    && header.path("alg").asText().equals("RS256")
                    && claims.path("iss").asText().equals(ID)
                    && claims.path("iat").asLong() <= now
                    && claims.path("exp").asLong() > now
                    && claims.path("exp").asLong() <= now + 600;
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}
