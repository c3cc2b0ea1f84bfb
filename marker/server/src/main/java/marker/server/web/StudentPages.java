package marker.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.server.access.StudentCopy;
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
                page(context);
            }
        });
        routes.get("/reports/{token}/report.json", this::json);
        routes.get(
                "/reports/{token}/state.json",
                context -> context.json(new StudentPage(reader(context), backend).state()));
    }

    private void page(Context context) {
        Reader reader = reader(context);
        StudentPage page = new StudentPage(reader, backend);
        // Before the report, so that a change between the two leads to a reload.
        LiveState state = page.state();
        Optional<Job> chosen = chosen(context, reader);
        Optional<Report> released = released(reader);
        Frame frame = report(reader, chosen, released)
                .map(report -> reader.students().size() > 1 ? StudentCopy.inTheNameOf(reader.names(), report) : report)
                .map(Frame::around)
                .orElse(Frame.PLAIN);
        Replies.page(
                context,
                Frame.render("student.jte", Map.of("view", page.view(state, chosen, released), "frame", frame)));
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
