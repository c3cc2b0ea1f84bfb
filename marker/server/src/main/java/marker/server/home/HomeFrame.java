package marker.server.home;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.support.Resources;
import marker.server.web.StudentView;

/** The styles and scripts of the pages in this package. */
final class HomeFrame {
    private static final String CSS = Frame.PLAIN.css() + Resources.text(HomeFrame.class, "home.css");

    /** It never reloads by itself, since that would forget the files that a student has chosen. */
    static final Frame WITH_FORMS = new Frame(CSS, Resources.text(HomeFrame.class, "upload.js"), "");

    static final Frame LIVE = new Frame(CSS, Frame.PLAIN.script(), "");

    private HomeFrame() {}

    static boolean isWanted(Context context) {
        return String.valueOf(context.header("Accept")).contains("text/html");
    }

    /** A page's links are relative, so its address must end in a slash. */
    static Handler inAFolder(Handler page) {
        return context -> {
            String path = context.path();
            if (path.endsWith("/")) {
                page.handle(context);
            } else {
                context.redirect("./" + path.substring(path.lastIndexOf('/') + 1) + "/");
            }
        };
    }

    /** From the request's address up to the server's root. */
    static String root(Context context) {
        return "../".repeat((int) context.path().chars().filter(c -> c == '/').count() - 1);
    }

    /** Says why something was not done, with a way back. A script gets it as plain text. */
    static void refuse(Context context, int status, String title, List<String> reasons, StudentView.Link back) {
        if (isWanted(context)) {
            Replies.page(
                    context.status(status),
                    Frame.render(
                            "notDone.jte", Map.of("frame", LIVE, "title", title, "reasons", reasons, "back", back)));
        } else {
            Replies.text(context, status, title + ". " + String.join(" ", reasons));
        }
    }

    static StudentView.Link backTo(Work work, Context context) {
        return new StudentView.Link(
                "Back to your home page", root(context) + work.visitor().path() + "#" + work.anchor());
    }
}
