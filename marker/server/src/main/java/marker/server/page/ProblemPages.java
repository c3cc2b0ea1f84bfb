package marker.server.page;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says why a request got nothing: as a page to a browser, and as plain text to a script. */
public final class ProblemPages {
    private ProblemPages() {}

    /** The page keeps asking, so it turns back into the report if the roster is put right. */
    public static void deadLink(DeadLink link, Context context) {
        LiveState state = new LiveState(link.wasReplaced() ? "replaced" : "unknown", "", false);
        if (context.path().endsWith("/state.json")) {
            context.status(404).json(state);
        } else if (link.wasReplaced()) {
            send(
                    context,
                    404,
                    "This link has been replaced",
                    "Staff have changed the course's assignments, or who has which repository. If you are still on"
                            + " the course, follow the link on your newest commit, or open your home page. You can also ask staff for your own link.",
                    state);
        } else {
            send(
                    context,
                    404,
                    "This link opens no report",
                    "Check that you copied all of it. If you did, it may have been replaced. Follow the link on your"
                            + " newest commit, or open your home page. You can also ask staff for your own link.",
                    state);
        }
    }

    public static void refused(HttpResponseException refusal, Context context) {
        if (refusal.getStatus() == 404) {
            send(context, 404, "Not found", "There is nothing at this address.", null);
        } else {
            send(context, refusal.getStatus(), "This page cannot be shown", String.valueOf(refusal.getMessage()), null);
        }
    }

    public static void failed(Context context) {
        String advice = context.path().matches("/(reports|home)/.*")
                ? "The server could not make this page. Try again in a minute, and tell staff if it still fails."
                : "The server failed. Its log says why.";
        send(context, 500, "This page cannot be shown", advice, null);
    }

    private static void send(Context context, int status, String title, String text, @Nullable LiveState state) {
        if (!String.valueOf(context.header("Accept")).contains("text/html")) {
            Replies.text(context, status, state == null ? text : title + ". " + text);
            return;
        }
        Map<String, Object> parameters = new HashMap<>(Map.of("title", title, "text", text, "frame", Frame.PLAIN));
        if (state != null) {
            parameters.put("state", state);
        }
        Replies.page(context.status(status), Frame.render("problem.jte", parameters));
    }
}
