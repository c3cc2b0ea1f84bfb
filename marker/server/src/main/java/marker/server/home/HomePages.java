package marker.server.home;

import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.roster.Detail;
import marker.course.text.Wording;
import marker.server.page.Form;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.upload.UploadReceiver;
import marker.server.upload.UploadStore;
import marker.server.web.Backend;
import marker.server.web.StudentView;

/** The addresses under {@code /home/}, and the home page itself. */
public final class HomePages {
    private static final String WORK = "/home/{token}/work/{assignment}/";

    private final Backend backend;
    private final Visitors visitors;
    private final UploadStore uploads;
    private final UploadPages uploadPages;
    private final RepositoryLinks repositories;
    private final LinkRequests requests;

    public HomePages(Backend backend, UploadStore uploads, UploadReceiver receiver, RepositoryLinks repositories) {
        this.backend = backend;
        this.visitors = new Visitors(backend);
        this.uploads = uploads;
        this.uploadPages = new UploadPages(backend, uploads, receiver);
        this.repositories = repositories;
        LinkMailer mailer = backend.own(new LinkMailer(backend));
        mailer.start();
        this.requests = new LinkRequests(backend, mailer);
    }

    @FunctionalInterface
    private interface WorkHandler {
        void handle(Work work, Context context) throws IOException;
    }

    public void addTo(RoutesConfig routes) {
        repositories.addTo(routes);
        routes.get("/home/", HomeFrame.inAFolder(requests::form));
        routes.post("/home/", requests::ask);
        routes.get("/home/{token}/", HomeFrame.inAFolder(this::home));
        routes.get(WORK + "brief", about((work, context) -> Downloads.brief(work.files(backend), context)));
        routes.get(WORK + "kit.zip", about((work, context) -> Downloads.kit(work.files(backend), context)));
        routes.post(WORK + "late-days", about(this::spendLateDays));
        routes.post(WORK + "uploads", about(uploadPages::upload));
        routes.get(WORK + "uploads/{commit}/", HomeFrame.inAFolder(about(uploadPages::receipt)));
        routes.get(WORK + "uploads/{commit}/state.json", about(uploadPages::state));
        routes.get(WORK + "uploads/{commit}/files/{number}", about(uploadPages::file));
        routes.exception(NoHome.class, (e, context) -> requests.noHome(context));
    }

    private Handler about(WorkHandler handler) {
        return context -> handler.handle(Work.of(visitors.of(context), context), context);
    }

    private void home(Context context) throws IOException {
        Visitor visitor = visitors.of(context);
        List<Work> all = visitor.course().assignments().stream()
                .flatMap(assignment -> Work.of(visitor, assignment).stream())
                .toList();
        List<HomeView.Card> cards = new ArrayList<>();
        for (Work work : all) {
            cards.add(new WorkCard(work, backend, uploads).view(repositories));
        }
        HomeView view = new HomeView(
                visitor.id().text(),
                visitor.student().detail(Detail.NAME),
                lateDaysLeft(all),
                visitor.check().isEmpty(),
                cards);
        // A browser holds a form's redirect to the same rule as the form.
        String targets = Stream.concat(Stream.of("form-action 'self'"), repositories.origins().stream())
                .collect(joining(" "));
        Replies.page(
                context,
                Frame.render("home.jte", Map.of("view", view, "frame", HomeFrame.WITH_FORMS))
                        .replaceFirst("form-action 'self'", Matcher.quoteReplacement(targets)));
    }

    private static String lateDaysLeft(List<Work> all) {
        return all.stream()
                .filter(work -> work.assignment().setting().lateDays().most() > 0)
                .findFirst()
                .map(work -> work.lateDays().balance(work.member()))
                .map(balance -> balance.left() + " of " + Wording.count(balance.budget(), "late day") + " left")
                .orElse("");
    }

    /** The form gives the total, so that sending it twice spends nothing twice. */
    private void spendLateDays(Work work, Context context) {
        String days = Form.of(context).text("days");
        StudentView.Link back = HomeFrame.backTo(work, context);
        try {
            if (!days.matches("\\d{1,3}")) {
                throw new BadInputException("Choose a whole number of days.");
            }
            work.lateDays()
                    .setTo(
                            work.member(),
                            Integer.parseInt(days),
                            new Author(work.member().id().text(), ""));
            context.redirect(back.address(), HttpStatus.SEE_OTHER);
        } catch (BadInputException e) {
            HomeFrame.refuse(context, 409, "Your late days were not changed", List.of(Reasons.of(e)), back);
        }
    }
}
