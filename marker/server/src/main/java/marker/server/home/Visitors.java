package marker.server.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import marker.common.Digest;
import marker.server.hook.Secret;
import marker.server.store.Homes;
import marker.server.watch.CourseInForce;
import marker.server.watch.Enrolled;
import marker.server.web.Backend;

/** Finds out whose home page a request under {@code /home/{token}/} is for, and refuses it if it is nobody's. */
public final class Visitors {
    /** Stands in the address in place of a token, for a student whom the proxy has signed on. */
    public static final String SIGNED_ON = "me";

    static final String CHECK = "check";

    private final Backend backend;

    public Visitors(Backend backend) {
        this.backend = backend;
    }

    public Visitor of(Context context) {
        CourseInForce course = backend.course().get();
        Homes homes = backend.records().store().homes();
        String token = context.pathParam("token");
        if (!token.equals(SIGNED_ON)) {
            return homes.ownerOf(token)
                    .flatMap(course.students()::withKey)
                    .map(student -> new Visitor(course, student, token, ""))
                    .orElseThrow(NoHome::new);
        }
        String name = course.settings().signOn().nameIn(context).orElseThrow(NoHome::new);
        Enrolled student = course.students()
                .named(name)
                .orElseThrow(() -> new ForbiddenResponse("You are signed on as " + name
                        + ", and the course has no student of that name. Ask staff to check the roster."));
        // The proxy signs on a request that another site's page makes, too. That site cannot know this.
        String check = Digest.sha256sum(("form " + homes.tokenOf(student.id())).getBytes(UTF_8));
        if (context.method().equals(HandlerType.POST) && !new Secret(check).is(context.queryParam(CHECK))) {
            throw new ForbiddenResponse(
                    "Nothing was saved, because the form was not from your home page as it is now. Open your home page again, and repeat this.");
        }
        return new Visitor(course, student, token, check);
    }
}
