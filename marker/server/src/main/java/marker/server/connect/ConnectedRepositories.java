package marker.server.connect;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marker.common.Reasons;
import marker.course.deadline.Member;
import marker.course.distribute.Accounts;
import marker.course.distribute.HostConnection;
import marker.course.handout.Access;
import marker.course.handout.Account;
import marker.course.handout.HandedOut;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RetryPolicy;
import marker.course.hosting.SignIn;
import marker.course.student.StudentId;
import marker.server.home.RepositoryLinks;
import marker.server.home.Visitor;
import marker.server.home.Visitors;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.watch.ServedAssignment;
import marker.server.web.Backend;

/** Shows a student their repository, and takes one who cannot reach it yet through the git host's sign-in. */
public final class ConnectedRepositories implements RepositoryLinks {

    public static final String CALLBACK = "/connect/callback";
    private static final String COOKIE = "marker-connect";

    private final Backend backend;
    private final Attempts attempts;
    /** Kept, since a connection remembers the host's rate limit. */
    private final Map<HostAddress, HostConnection> connections = new ConcurrentHashMap<>();

    public ConnectedRepositories(Backend backend) {
        this.backend = backend;
        this.attempts = new Attempts(backend.clock());
        // A variable of no use then stops the server from starting, and not a student's page from showing.
        signIn();
    }

    @Override
    public Optional<Offer> offerFor(Visitor visitor, ServedAssignment assignment) {
        return visitor.memberIn(assignment)
                .filter(member -> assignment.setting().distribute() != null)
                .flatMap(member -> offerFor(visitor, assignment.id(), member));
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/home/{token}/connect", this::begin);
        routes.get(CALLBACK, this::finish);
    }

    @Override
    public List<String> origins() {
        URI site = host().site();
        return signIn().isPresent() ? List.of(site.getScheme() + "://" + site.getRawAuthority()) : List.of();
    }

    private Optional<Offer> offerFor(Visitor visitor, String assignment, Member member) {
        HostAddress.Service service = host().service();
        Optional<MadeRepository> made = records().repositoryOf(assignment, member.id());
        if (made.isEmpty()) {
            return member.repository().isPresent()
                    ? Optional.empty()
                    : Optional.of(new Offer("Staff have not made your repository yet.", "", "", false));
        }
        String address = made.get().address();
        Optional<Account> account = new Accounts(records(), host().site().toString()).of(member.id());
        Optional<Access> access = records()
                .access(assignment, member.id())
                .filter(each -> account.isPresent()
                        && each.account() == account.get().id()
                        && each.repository() == made.get().id());
        Access.State state = access.map(Access::state).orElse(Access.State.ASKED);
        String page = address.replaceFirst("\\.git$", "");
        if (state == Access.State.ACTIVE) {
            return Optional.of(new Offer(
                    "Your account " + access.orElseThrow().login() + " can push to " + address,
                    "Open your repository",
                    page,
                    false));
        }
        String text = account.map(each -> state == Access.State.INVITED
                        ? "Your account " + each.login() + " has been invited to " + address
                                + ". You can push once you have accepted."
                        : "Your account " + each.login() + " has not been given your repository yet.")
                .orElse("Your repository is ready, but the course does not know your " + service + " account.");
        if (signIn().isPresent()) {
            return Optional.of(new Offer(
                    text,
                    account.isPresent()
                            ? "Sign in to " + service + " to get it"
                            : "Connect your " + service + " account",
                    visitor.action("connect"),
                    true));
        }
        return Optional.of(
                state == Access.State.INVITED
                        ? new Offer(text, "Open your repository", page, false)
                        : new Offer(text + " Tell staff.", "", "", false));
    }

    private void begin(Context context) {
        Visitor visitor = new Visitors(backend).of(context);
        SignIn signIn = signIn().orElseThrow(NotFoundResponse::new);
        StudentId student = visitor.course().assignments().stream()
                .filter(assignment -> assignment.setting().distribute() != null)
                .flatMap(assignment -> visitor.memberIn(assignment).stream())
                .map(Member::id)
                .findFirst()
                .orElseThrow(NotFoundResponse::new);
        Attempts.Attempt attempt = attempts.begin(student, visitor.path());
        context.header(
                "Set-Cookie",
                COOKIE + "=" + attempt.cookie() + "; Path="
                        + URI.create(callback()).getRawPath() + "; Max-Age=" + Attempts.LIFE.toSeconds()
                        + "; HttpOnly; SameSite=Lax" + (callback().startsWith("https:") ? "; Secure" : ""));
        context.redirect(signIn.address(callback(), attempt.state(), attempt.verifier()), HttpStatus.SEE_OTHER);
    }

    private void finish(Context context) {
        Optional<Attempts.Attempt> attempt = attempts.finish(context.queryParam("state"), context.cookie(COOKIE));
        if (attempt.isEmpty()) {
            tell(
                    context,
                    HttpStatus.BAD_REQUEST,
                    "This sign-in is too old, has been used, or began in another browser. Open your home page, and"
                            + " start again. Your browser must accept this site's cookie.",
                    "");
            return;
        }
        String home = "../" + attempt.get().home();
        String code = context.queryParam("code");
        if (code == null) {
            tell(context, HttpStatus.FORBIDDEN, "You did not allow the sign-in, so nothing was connected.", home);
            return;
        }
        try {
            String token = signIn().orElseThrow(NotFoundResponse::new)
                    .token(code, callback(), attempt.get().verifier());
            new Admission(
                            backend.course().get(),
                            connection(),
                            records(),
                            backend.monitor().log())
                    .admit(attempt.get().student(), token)
                    .ifPresentOrElse(
                            problem -> tell(context, HttpStatus.CONFLICT, problem, home),
                            () -> context.redirect(home, HttpStatus.SEE_OTHER));
        } catch (HostException e) {
            backend.monitor().log().warn(attempt.get().student() + " could not sign in. " + Reasons.of(e));
            tell(
                    context,
                    HttpStatus.BAD_GATEWAY,
                    host().service()
                            + " did not complete the sign-in. Try again in a few minutes, and tell staff if it still fails.",
                    home);
        }
    }

    private static void tell(Context context, HttpStatus status, String text, String home) {
        Replies.page(
                context.status(status),
                Frame.render("notConnected.jte", Map.of("text", text, "home", home, "frame", Frame.PLAIN)));
    }

    private Optional<SignIn> signIn() {
        return SignIn.at(host(), backend.environment(), backend.clock())
                .filter(any -> connection().hasCredentials());
    }

    private HostConnection connection() {
        return connections.computeIfAbsent(
                host(), host -> HostConnection.to(host, backend.environment(), RetryPolicy.NONE, backend.clock()));
    }

    private HostAddress host() {
        return backend.course().get().host().address();
    }

    private String callback() {
        return backend.publicAddress().get() + CALLBACK;
    }

    private HandedOut records() {
        return new HandedOut(backend.records().ledger().actions());
    }
}
