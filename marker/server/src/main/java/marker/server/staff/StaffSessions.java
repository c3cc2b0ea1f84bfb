package marker.server.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import marker.course.action.Action;
import marker.course.ledger.Ledger;
import marker.course.review.StaffList;
import marker.server.hook.Secret;
import marker.server.page.Form;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.store.Sessions;
import marker.server.support.Log;
import marker.server.watch.ProxySignOn;
import org.jspecify.annotations.Nullable;

/**
 * Lets in named staff, and those who hold the course's token. A session is kept under its cookie's signature, so a new
 * key ends every session. A named person's cookie has the id of their account's row, so a withdrawal ends theirs.
 */
public final class StaffSessions {
    public static final String FORM_FIELD = "form-token";

    private static final String FORM_HEADER = "X-Form-Token";
    private static final Duration SESSION = Duration.ofHours(12);

    private final Settings settings;
    private final StaffList staff;
    private final Sessions sessions;
    private final Log log;

    /**
     * What differs between `marker serve` and `marker review`.
     *
     * @param token lets in a lecturer, whom the ledger calls {@code tokenHolder}
     * @param key signs cookies and forms
     * @param advice for whoever meets the sign-in page with no token
     */
    public record Settings(
            Secret token,
            String tokenHolder,
            Secret key,
            String cookie,
            BooleanSupplier isHttps,
            Supplier<ProxySignOn> signOn,
            String advice) {}

    public StaffSessions(Settings settings, Ledger ledger, Sessions sessions, Log log) {
        this.settings = settings;
        this.staff = new StaffList(ledger);
        this.sessions = sessions;
        this.log = log;
    }

    public void addTo(RoutesConfig routes) {
        routes.post("/staff/sign-in", context -> signIn(context, context.formParam("token")));
        routes.post("/staff/sign-out", context -> {
            requireSameOrigin(context);
            sessions.end(signature(context.cookie(settings.cookie())));
            setCookie(context, "", Duration.ZERO);
        });
    }

    /** A change needs the form's token. */
    public Handler guarding(StaffList.Role needed, Handler handler) {
        return guard(needed, true, handler);
    }

    /** For a lecturer's route that scripts already post to with no more than a cookie. */
    public Handler guardingWithoutFormToken(Handler handler) {
        return guard(StaffList.Role.LECTURER, false, handler);
    }

    public void signIn(Context context, @Nullable String typed) {
        requireSameOrigin(context);
        String token = String.valueOf(typed).strip();
        Optional<String> prefix = settings.token().is(token)
                ? Optional.of("")
                : staff.withToken(token).map(account -> account.id() + ".");
        if (prefix.isEmpty()) {
            log.warn("Refused a staff sign-in from " + context.ip() + ".");
            form(context, true);
            return;
        }
        String cookie = prefix.get() + Secret.random();
        sessions.begin(signature(cookie), staff.ledger().clock().instant().plus(SESSION));
        setCookie(context, cookie, SESSION);
    }

    private Handler guard(StaffList.Role needed, boolean needsFormToken, Handler handler) {
        return context -> {
            Optional<StaffMember> byHeader =
                    withToken(String.valueOf(context.header("Authorization")).replaceFirst("^Bearer +", ""));
            Optional<StaffMember> bySession = byHeader.isPresent() ? Optional.empty() : withSession(context);
            StaffMember visitor =
                    byHeader.or(() -> bySession).or(() -> withSignOn(context)).orElse(null);
            if (visitor == null) {
                form(context, false);
                return;
            }
            if (needed == StaffList.Role.LECTURER && !visitor.isLecturer()) {
                throw new ForbiddenResponse("This page is for lecturers.");
            }
            requireSameOrigin(context);
            // No browser adds the header by itself. It does add a sign-on's credentials, even across sites.
            if (isChange(context) && byHeader.isEmpty() && (needsFormToken || bySession.isEmpty())) {
                requireFormToken(context, visitor);
            }
            visitor.setIn(context);
            handler.handle(context);
        };
    }

    private Optional<StaffMember> withToken(String token) {
        return settings.token().is(token)
                ? Optional.of(tokenHolder())
                : staff.withToken(token).map(this::visitorOf);
    }

    private Optional<StaffMember> withSession(Context context) {
        String cookie = context.cookie(settings.cookie());
        if (cookie == null
                || !sessions.isOpen(signature(cookie), staff.ledger().clock().instant())) {
            return Optional.empty();
        }
        return cookie.contains(".")
                ? staff.all().stream()
                        .filter(account -> cookie.startsWith(account.id() + "."))
                        .findFirst()
                        .map(this::visitorOf)
                : Optional.of(tokenHolder());
    }

    private Optional<StaffMember> withSignOn(Context context) {
        return settings.signOn().get().nameIn(context).flatMap(staff::named).map(this::visitorOf);
    }

    /** The form token outlasts a session, so that a page can still save once its marker has signed in again. */
    private StaffMember visitorOf(Action<StaffList.Account> account) {
        return new StaffMember(account.content().name(), account.content().role(), signature("form " + account.id()));
    }

    private StaffMember tokenHolder() {
        return new StaffMember(settings.tokenHolder(), StaffList.Role.LECTURER, signature("form"));
    }

    private static void requireFormToken(Context context, StaffMember visitor) {
        String header = context.header(FORM_HEADER);
        if (!new Secret(visitor.formToken())
                .is(header != null ? header : Form.of(context).text(FORM_FIELD))) {
            throw new ForbiddenResponse(
                    "This request must come from the staff page. If it did, somebody else has signed in since. Load the page again.");
        }
    }

    /** A sibling host at the same university counts as the same site, and would be sent the cookie. */
    private static void requireSameOrigin(Context context) {
        if (isChange(context) && Form.isFromAnotherSite(context)) {
            throw new ForbiddenResponse("This request must come from the staff page.");
        }
    }

    private static boolean isChange(Context context) {
        return context.method().equals(HandlerType.POST);
    }

    private String signature(@Nullable String text) {
        return settings.key().sign(String.valueOf(text).getBytes(UTF_8));
    }

    /** With no path of its own, the cookie goes to the staff pages alone, wherever a proxy has put them. */
    private void setCookie(Context context, String value, Duration life) {
        String secure = settings.isHttps().getAsBoolean() ? "; Secure" : "";
        context.header(
                "Set-Cookie",
                settings.cookie() + "=" + value + "; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                        + secure);
        context.redirect("./", HttpStatus.SEE_OTHER);
    }

    private void form(Context context, boolean refused) {
        int depth = (int) context.path().chars().filter(c -> c == '/').count() - 1;
        context.status(401).header("WWW-Authenticate", "Bearer");
        Replies.page(
                context,
                Frame.render(
                        "signIn.jte",
                        Map.of(
                                "frame",
                                Frame.PLAIN,
                                "root",
                                "../".repeat(depth),
                                "refused",
                                refused,
                                "advice",
                                settings.advice())));
    }
}
