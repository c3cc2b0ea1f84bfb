package marker.server.home;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import marker.server.page.Form;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.web.Backend;
import marker.server.web.StudentView;

/** The way in for a student who does not have their link. */
final class LinkRequests {
    private static final int LONGEST_ADDRESS = 254;

    private final Backend backend;
    private final LinkMailer mailer;

    LinkRequests(Backend backend, LinkMailer mailer) {
        this.backend = backend;
        this.mailer = mailer;
    }

    void form(Context context) {
        if (backend.course().get().settings().signOn().nameIn(context).isPresent()) {
            context.redirect(Visitors.SIGNED_ON + "/");
        } else {
            page(context, "", false);
        }
    }

    /** The reply depends on nothing but the form of the address. */
    void ask(Context context) {
        String address = Form.of(context).text("email");
        if (!sendsMail()) {
            page(context.status(404), "", false);
        } else if (address.length() > LONGEST_ADDRESS || !address.matches("[^@\\s]+@[^@\\s]+")) {
            page(
                    context.status(400),
                    "That is not an e-mail address. Type the address that the course has for you.",
                    false);
        } else if (!mailer.ask(address)) {
            page(
                    context.status(429).header("Retry-After", "60"),
                    "Too many requests are coming in. Try again in a minute.",
                    false);
        } else {
            page(context, "", true);
        }
    }

    void noHome(Context context) {
        HomeFrame.refuse(
                context,
                404,
                "This link opens no home page",
                List.of(
                        "Check that you copied all of it. If you did, it may have been replaced, or you may need to sign on again. Nothing was saved."),
                new StudentView.Link("Get your link", HomeFrame.root(context) + "home/"));
    }

    private boolean sendsMail() {
        return backend.course().get().settings().mail() != null;
    }

    private void page(Context context, String mistake, boolean asked) {
        String limits = "A link is sent at most once in " + LinkMailer.BETWEEN_MAILS.toMinutes() + " minutes, and "
                + LinkMailer.MAILS_A_DAY + " times a day.";
        Replies.page(
                context,
                Frame.render(
                        "askForLink.jte",
                        Map.of(
                                "frame",
                                HomeFrame.LIVE,
                                "sendsMail",
                                sendsMail(),
                                "mistake",
                                mistake,
                                "asked",
                                asked,
                                "limits",
                                limits)));
    }
}
