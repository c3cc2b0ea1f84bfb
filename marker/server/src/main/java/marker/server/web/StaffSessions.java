package marker.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import marker.server.hook.Secret;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.store.Sessions;
import org.jspecify.annotations.Nullable;

/** Lets in those who hold the staff token. A session is kept under its cookie's signature, so a new token ends every session. */
final class StaffSessions {
    private static final String COOKIE = "marker-staff";
    private static final Duration SESSION = Duration.ofHours(12);

    private final Secret token;
    private final Backend backend;

    StaffSessions(Secret token, Backend backend) {
        this.token = token;
        this.backend = backend;
    }

    Handler guarding(Handler handler) {
        return context -> {
            if (!token.is(String.valueOf(context.header("Authorization")).replaceFirst("^Bearer +", ""))
                    && !hasSession(context)) {
                form(context, false);
                return;
            }
            // A sibling host at the same university counts as the same site, and would be sent the cookie.
            String from = context.header("Sec-Fetch-Site");
            if (context.method().equals(HandlerType.POST)
                    && from != null
                    && !List.of("same-origin", "none").contains(from)) {
                throw new ForbiddenResponse("This request must come from the staff page.");
            }
            handler.handle(context);
        };
    }

    void signIn(Context context) {
        if (!token.is(String.valueOf(context.formParam("token")).strip())) {
            backend.monitor().log().warn("Refused a staff sign-in from " + context.ip() + ".");
            form(context, true);
            return;
        }
        String cookie = Secret.random();
        sessions().begin(signature(cookie), backend.clock().instant().plus(SESSION));
        setCookie(context, cookie, SESSION);
    }

    void signOut(Context context) {
        sessions().end(signature(context.cookie(COOKIE)));
        setCookie(context, "", Duration.ZERO);
    }

    private boolean hasSession(Context context) {
        return sessions()
                .isOpen(signature(context.cookie(COOKIE)), backend.clock().instant());
    }

    private String signature(@Nullable String cookie) {
        return token.sign(String.valueOf(cookie).getBytes(UTF_8));
    }

    private Sessions sessions() {
        return backend.records().store().sessions();
    }

    /** With no path of its own, the cookie goes to the staff pages alone, wherever a proxy has put them. */
    private void setCookie(Context context, String value, Duration life) {
        String secure = backend.publicAddress().get().startsWith("https:") ? "; Secure" : "";
        context.header(
                "Set-Cookie",
                COOKIE + "=" + value + "; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax" + secure);
        context.redirect("./", HttpStatus.SEE_OTHER);
    }

    private static void form(Context context, boolean refused) {
        int depth = (int) context.path().chars().filter(c -> c == '/').count() - 1;
        context.status(401).header("WWW-Authenticate", "Bearer");
        Replies.page(
                context,
                Frame.render(
                        "signIn.jte",
                        Map.of(
                                "frame",
                                Frame.PLAIN,
                                "action",
                                "../".repeat(depth) + "staff/sign-in",
                                "refused",
                                refused)));
    }
}
