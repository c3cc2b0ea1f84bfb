package marker.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.server.access.StudentCopy;
import marker.server.page.Form;
import marker.server.page.Frame;
import marker.server.page.LiveState;
import marker.server.page.Replies;
import marker.server.records.Records;
import marker.server.store.Job;

/** What a student's link leads to. Only {@link #released} can reach a final report. */
final class StudentPages {
    private final Backend backend;
    private final Records records;

    StudentPages(Backend backend) {
        this.backend = backend;
        this.records = backend.records();
    }

    void addTo(RoutesConfig routes) {
        routes.get("/reports/{token}/report.html", context -> {
            if (String.valueOf(context.header("Accept")).startsWith(Replies.JSON)) {
                json(context);
            } else {
                page(context, AppealsView.Typed.NOTHING);
            }
        });
        routes.post("/reports/{token}/appeal", this::appeal);
        routes.get("/reports/{token}/report.json", this::json);
        routes.get(
                "/reports/{token}/state.json",
                context -> context.json(new StudentPage(reader(context), backend).state()));
    }

    private void appeal(Context context) {
        Reader reader = reader(context);
        if (Form.isFromAnotherSite(context)) {
            throw new ForbiddenResponse("This request must come from the page of your final report.");
        }
        Form form = Form.of(context);
        StudentAppeals appeals = StudentAppeals.of(reader, records.ledger())
                .orElseThrow(() -> new ForbiddenResponse(
                        "Your request was not sent, because this link does not show a final report now. You wrote:\n\n"
                                + form.text("text")));
        try {
            appeals.ask(form.text("task"), form.text("text"));
            context.redirect("report.html#appeals", HttpStatus.SEE_OTHER);
        } catch (BadInputException e) {
            page(context.status(409), new AppealsView.Typed(form.text("task"), form.text("text"), Reasons.of(e)));
        }
    }

    private void page(Context context, AppealsView.Typed typed) {
        Reader reader = reader(context);
        StudentPage page = new StudentPage(reader, backend);
        // Before the report, so that a change between the two leads to a reload.
        LiveState state = page.state();
        Optional<Job> chosen = chosen(context, reader);
        Optional<Report> released = released(reader);
        Frame frame = report(reader, chosen, released)
                .map(report -> reader.students().size() > 1 ? StudentCopy.inTheNameOf(reader.names(), report) : report)
                .map(report -> Frame.around(report, reader.handingIn() == HandingIn.UPLOADS))
                .orElse(Frame.PLAIN);
        Map<String, Object> parameters = new HashMap<>(
                Map.of("view", page.view(state, chosen, released), "frame", frame, "way", reader.handingIn()));
        released.filter(report -> chosen.isEmpty())
                .flatMap(report ->
                        StudentAppeals.of(reader, records.ledger()).flatMap(appeals -> appeals.view(report, typed)))
                .ifPresent(appeals -> parameters.put("appeals", appeals));
        Replies.page(context, Frame.render("student.jte", parameters));
    }

    private void json(Context context) throws IOException {
        Reader reader = reader(context);
        Optional<Report> report = report(reader, chosen(context, reader), released(reader));
        if (report.isPresent()) {
            Replies.bytes(context, Replies.JSON, ReportJson.write(report.get()));
        } else {
            context.status(202).json(Map.of("status", "pending"));
        }
    }

    private Reader reader(Context context) {
        return Reader.of(context.pathParam("token"), backend);
    }

    private static Optional<Job> chosen(Context context, Reader reader) {
        return Optional.ofNullable(context.queryParam("push"))
                .map(id -> reader.history().stream()
                        .filter(job -> String.valueOf(job.id()).equals(id))
                        .findFirst()
                        .orElseThrow(NotFoundResponse::new));
    }

    private Optional<Report> report(Reader reader, Optional<Job> chosen, Optional<Report> released) {
        Optional<Report> report = chosen.isPresent()
                ? records.reportOf(chosen.get(), reader.students())
                : released.or(() -> records.latestFeedback(reader.history(), reader.students()));
        return report.map(new StudentCopy(reader.course(), reader.assigned(), backend.out())::of);
    }

    private Optional<Report> released(Reader reader) {
        return reader.seesFinal()
                ? records.ledger()
                        .finalReport(
                                reader.assigned().assignment().id(),
                                reader.students().get(0).text())
                : Optional.empty();
    }
}
