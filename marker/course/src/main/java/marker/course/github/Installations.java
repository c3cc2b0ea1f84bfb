package marker.course.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import marker.course.hosting.HostException;
import marker.course.hosting.RestClient;
import org.jspecify.annotations.Nullable;

/** An App's tokens, one for each account that installed it, renewed before they run out. */
final class Installations {
    /** Time enough for the slowest fetch to end on the token that it began with. */
    private static final Duration MARGIN = Duration.ofMinutes(12);

    private final Clock clock;
    private final RestClient rest;
    private final AppKey key;
    private final Map<String, Token> byOwner = new HashMap<>();

    private record Token(String text, Instant expires) {}

    Installations(RestClient rest, AppKey key, Clock clock) {
        this.clock = clock;
        this.rest = rest;
        this.key = key;
    }

    /** The {@code resource} is the API path of the owner's organisation, or of one of their repositories. */
    synchronized String token(String owner, String resource, @Nullable String refused) throws HostException {
        String account = owner.toLowerCase(Locale.ROOT);
        Token token = byOwner.get(account);
        if (token != null && token.text().equals(refused)) {
            byOwner.remove(account);
            token = null;
        }
        if (token == null || clock.instant().plus(MARGIN).isAfter(token.expires())) {
            try {
                token = issue(resource);
                byOwner.put(account, token);
            } catch (HostException e) {
                // The old one may well last until the next call can renew it.
                if (token == null || !e.isTemporary() || clock.instant().isAfter(token.expires())) {
                    throw e;
                }
            }
        }
        return token.text();
    }

    private Token issue(String resource) throws HostException {
        RestClient.Bearer app = refused -> refused == null ? key.jwt(clock.instant()) : refused;
        long installation = rest.call("GET", resource + "/installation", null, app)
                .path("id")
                .asLong();
        JsonNode reply = rest.call("POST", "/app/installations/" + installation + "/access_tokens", Map.of(), app);
        String token = reply.path("token").asText();
        if (!token.matches("[!-~]+")) {
            throw rest.unusable("sent no installation token");
        }
        try {
            return new Token(token, Instant.parse(reply.path("expires_at").asText()));
        } catch (DateTimeParseException e) {
            throw rest.unusable("sent an installation token with no expiry");
        }
    }
}
