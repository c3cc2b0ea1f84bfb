package marker.server.review;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.html.Pages;
import marker.course.review.ChangedMeanwhile;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.support.Resources;

/** Sends the marking pages, and the answers to their forms. */
final class ReviewPage {
    private static final String CSS = Resources.text(Pages.class, "report.css")
            + Resources.text(Pages.class, "code.css")
            + Resources.text(ReviewPage.class, "review.css");
    private static final String FORMS = Resources.text(ReviewPage.class, "forms.js");

    static final Frame FRAME = new Frame(Frame.PLAIN.css() + CSS, FORMS, "");
    static final Frame FOR_MARKING = new Frame(
            FRAME.css(),
            FORMS + Resources.text(ReviewPage.class, "comments.js") + Resources.text(ReviewPage.class, "marking.js"),
            "");

    @FunctionalInterface
    interface Change {
        Answer make() throws IOException;
    }

    private ReviewPage() {}

    static void send(Context context, String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(Map.of("frame", FRAME));
        all.putAll(values);
        Replies.page(context, Frame.render("review/" + template + ".jte", all));
    }

    /** The page's script shows a refusal beside the form, so that nothing that was typed is lost. */
    static void answer(Context context, Change change) throws IOException {
        Answer answer;
        try {
            answer = change.make();
        } catch (BadInputException | MarkingException | ChangedMeanwhile e) {
            int status = e instanceof ChangedMeanwhile ? 409 : e instanceof BadInputException ? 422 : 503;
            throw new HttpResponseException(status, String.valueOf(e.getMessage()));
        }
        if (String.valueOf(context.header("Accept")).contains("text/html")) {
            send(context, "answer", Map.of("answer", answer));
        } else {
            context.json(answer);
        }
    }

    static void csv(Context context, String name, String text) {
        context.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        Replies.csv(context, text);
    }
}
