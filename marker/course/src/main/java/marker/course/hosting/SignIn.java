package marker.course.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import marker.common.Digest;

/** OAuth's authorisation code flow, with PKCE. It asks for no more than to learn who somebody is. */
public final class SignIn {

    private final HostAddress host;
    private final String client;
    private final String secret;
    private final RestClient site;

    private SignIn(HostAddress host, String client, String secret, Clock clock) {
        this.host = host;
        this.client = client;
        this.secret = secret;
        this.site = new RestClient(
                host.service().toString(), host.site(), Map.of("Accept", "application/json"), RetryPolicy.NONE, clock);
    }

    /** Empty if the environment names no OAuth application. */
    public static Optional<SignIn> at(HostAddress host, Map<String, String> environment, Clock clock) {
        String client = RestClient.token(environment, host.service().variable("CLIENT_ID"));
        String secret = RestClient.token(environment, host.service().variable("CLIENT_SECRET"));
        return client == null || secret == null
                ? Optional.empty()
                : Optional.of(new SignIn(host, client, secret, clock));
    }

    /** For messages. */
    public static String variables(HostAddress host) {
        return host.service().variable("CLIENT_ID") + " and " + host.service().variable("CLIENT_SECRET");
    }

    /** Where to send the browser. The verifier is a secret of 43 characters or more, and is not in the address. */
    public String address(String returnTo, String state, String verifier) {
        byte[] digest = HexFormat.of().parseHex(Digest.sha256sum(verifier.getBytes(UTF_8)));
        Map<String, String> query = new HashMap<>(Map.of(
                "client_id",
                client,
                "redirect_uri",
                returnTo,
                "response_type",
                "code",
                "state",
                state,
                "code_challenge",
                Base64.getUrlEncoder().withoutPadding().encodeToString(digest),
                "code_challenge_method",
                "S256"));
        query.putAll(
                switch (host.service()) {
                    // The scope lets the marker accept its own invitation, and reads no code.
                    case GITHUB -> Map.of("scope", "repo:invite", "prompt", "select_account");
                    case GITLAB -> Map.of("scope", "read_user");
                    case GITEA -> Map.of("scope", "read:user");
                });
        return host.site() + (isGitLab() ? "/oauth/authorize?" : "/login/oauth/authorize?") + RestClient.query(query);
    }

    /** The user's token, for the code that the browser came back with. */
    public String token(String code, String returnTo, String verifier) throws HostException {
        JsonNode reply = site.submit(
                isGitLab() ? "/oauth/token" : "/login/oauth/access_token",
                Map.of(
                        "grant_type",
                        "authorization_code",
                        "client_id",
                        client,
                        "client_secret",
                        secret,
                        "code",
                        code,
                        "redirect_uri",
                        returnTo,
                        "code_verifier",
                        verifier));
        String token = reply.path("access_token").asText("");
        // GitHub answers a failure with 200 too.
        if (!token.matches("[!-~]+")) {
            throw new HostException(
                    host.service() + " refused the sign-in ("
                            + TextLimits.characters(reply.path("error").asText("no token"), 100) + ").",
                    400,
                    null);
        }
        return token;
    }

    private boolean isGitLab() {
        return host.service() == HostAddress.Service.GITLAB;
    }
}
