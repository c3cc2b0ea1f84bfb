package marker.server.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marker.common.Digest;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import marker.server.access.FinalReports;
import marker.server.queue.FairQueue;
import marker.server.records.Records;
import marker.server.store.Job;
import marker.server.store.Links;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/** What a student's link leads to. Only {@link #released} can reach a final report. */
final class StudentPages {
    /** A page further back in the queue asks less often, so that a rush's open pages do not slow it down. */
    private static final int NEAR_THE_FRONT = 5;

    private static final String SHARED =
            "Final reports are released, but this link does not show yours, because other students may"
                    + " have it. Ask staff for your own link.";
    private static final String ENDED =
            "This link shows no new feedback and no final report, because a student has left the"
                    + " repository. New commits get a new link. You can also ask staff for your own link.";

    private final Backend backend;
    private final Records records;

    /**
     * Whoever holds a link: one student, or a whole group.
     *
     * @param seesFinal whether it opens the one student's final report now
     * @param notice why it does not show all that the reader may expect; empty if it does
     */
    private record Reader(
            AssignedRepository assigned,
            List<StudentId> students,
            List<Job> history,
            boolean seesFinal,
            String notice) {}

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
        routes.get("/reports/{token}/state.json", context -> context.json(stateOf(reader(context))));
    }

    private void page(Context context) {
        Reader reader = reader(context);
        // Before the report, so that a change between the two leads to a reload.
        LiveState state = stateOf(reader);
        Optional<Job> chosen = chosen(context, reader);
        Optional<Report> report = report(reader, chosen);
        StudentView view = new StudentView(
                reader.assigned().assignment().title(),
                String.join(
                        ", ", reader.students().stream().map(StudentId::text).toList()),
                state,
                reader.notice(),
                chosen.isPresent(),
                "report.json" + chosen.map(job -> "?push=" + job.id()).orElse(""),
                reader.history().stream()
                        .map(job -> row(job, chosen.equals(Optional.of(job))))
                        .toList());
        Frame frame = report.map(Frame::around).orElse(Frame.PLAIN);
        Replies.page(context, Frame.render("student.jte", Map.of("view", view, "frame", frame)));
    }

    private void json(Context context) throws IOException {
        Reader reader = reader(context);
        Optional<Report> report = report(reader, chosen(context, reader));
        if (report.isPresent()) {
            Replies.bytes(context, Replies.JSON, ReportJson.write(report.get()));
        } else {
            context.status(202).json(Map.of("status", "pending"));
        }
    }

    /** A link stops working when the roster no longer gives its student that repository. */
    private Reader reader(Context context) {
        Links.Link link =
                records.store().links().find(context.pathParam("token")).orElseThrow(NotFoundResponse::new);
        Links.Owner owner = link.owner();
        CourseInForce course = backend.course().get();
        AssignedRepository assigned =
                course.assigned(owner.repository(), owner.assignment()).orElseThrow(NotFoundResponse::new);
        List<StudentId> students = assigned.students().stream()
                .filter(student -> owner.student().isEmpty() || student.text().equals(owner.student()))
                .toList();
        if (students.isEmpty()) {
            throw new NotFoundResponse();
        }
        List<Job> history = historyOf(link, students);
        FinalReports finals = new FinalReports(
                records.ledger(),
                course,
                assigned.assignment(),
                backend.monitor().failures());
        if (link.lastJob() != null) {
            return new Reader(assigned, students, history, false, ENDED);
        }
        if (!finals.areReleased()) {
            return new Reader(assigned, students, history, false, "");
        }
        Optional<String> hidden = records.linkRules().isPersonal(course, assigned, link)
                ? finals.whyHidden(students.get(0))
                : Optional.of(SHARED);
        return new Reader(assigned, students, history, hidden.isEmpty(), hidden.orElse(""));
    }

    /** It leaves out the marks that the repository got while it was only somebody else's. */
    private List<Job> historyOf(Links.Link link, List<StudentId> students) {
        Links.Owner owner = link.owner();
        Set<String> theirs = students.stream()
                .flatMap(student ->
                        records.ledger().results().commits(owner.assignment(), student.text(), Mode.FEEDBACK).stream())
                .collect(Collectors.toSet());
        long last = requireNonNullElse(link.lastJob(), Long.MAX_VALUE);
        return records.store().jobs().history(owner.repository(), owner.assignment()).stream()
                .filter(job -> job.id() <= last && (job.state() != Job.State.MARKED || theirs.contains(job.commit())))
                .toList();
    }

    private static Optional<Job> chosen(Context context, Reader reader) {
        return Optional.ofNullable(context.queryParam("push"))
                .map(id -> reader.history().stream()
                        .filter(job -> String.valueOf(job.id()).equals(id))
                        .findFirst()
                        .orElseThrow(NotFoundResponse::new));
    }

    private Optional<Report> report(Reader reader, Optional<Job> chosen) {
        return chosen.isPresent()
                ? records.reportOf(chosen.get(), reader.students())
                : released(reader).or(() -> records.latestFeedback(reader.history(), reader.students()));
    }

    private Optional<Report> released(Reader reader) {
        return reader.seesFinal()
                ? records.ledger()
                        .finalReport(
                                reader.assigned().assignment().id(),
                                reader.students().get(0).text())
                : Optional.empty();
    }

    private LiveState stateOf(Reader reader) {
        Digest version = new Digest().add(reader.seesFinal() + reader.notice());
        reader.history().forEach(job -> version.add(job.id() + " " + job.state()));
        Optional<Job> waiting = reader.history().stream().findFirst().filter(job -> job.state() == Job.State.WAITING);
        if (waiting.isEmpty()) {
            return new LiveState(version.hex(), "", false);
        }
        String commit = "Commit " + Wording.shortCommit(waiting.get().commit());
        int ahead = 0;
        for (FairQueue.Entry entry : backend.pipeline().queue().entries()) {
            if (entry.job().id() == waiting.get().id()) {
                return new LiveState(
                        version.hex(),
                        commit + describe(entry, ahead),
                        entry.stage() != FairQueue.Stage.RATIONED && ahead < NEAR_THE_FRONT);
            }
            ahead += entry.stage() == FairQueue.Stage.WAITING ? 1 : 0;
        }
        return new LiveState(version.hex(), commit + " is waiting to be marked.", true);
    }

    private String describe(FairQueue.Entry entry, int ahead) {
        return switch (entry.stage()) {
            case RUNNING -> " is being marked.";
            case RUNNING_SLOWLY, WAITING_FOR_THE_SLOW_LANE ->
                " is taking longer than usual. If your code has an endless loop, push a fix."
                        + " The new push will be marked instead.";
            case WAITING ->
                ahead == 0 ? " is next to be marked." : " is waiting, behind " + Wording.count(ahead, "other") + ".";
            case RATIONED ->
                " will be marked after " + backend.course().get().show(entry.notBefore())
                        + ", because this course limits how often you get feedback."
                        + " The time of your push is recorded for the deadline.";
        };
    }

    private StudentView.Push row(Job job, boolean shown) {
        String outcome = switch (job.state()) {
            case WAITING -> "Not marked yet";
            case REPLACED -> "Replaced by a newer push";
            case FAILED -> "Could not be marked";
            case MARKED ->
                job.mark() == null ? "Nothing to mark" : Marks.text(job.mark()) + " / " + Marks.text(job.outOf());
        };
        boolean hasReport = job.state() == Job.State.MARKED || job.state() == Job.State.FAILED;
        return new StudentView.Push(
                backend.course().get().show(job.pushedAt()),
                Wording.shortCommit(job.commit()),
                hasReport ? "report.html?push=" + job.id() : null,
                job.mark() == null ? null : Marks.text(job.mark()),
                Marks.text(job.outOf()),
                outcome + (job.cause() == Job.Cause.REMARK ? " (marked again after a change to the course)" : ""),
                shown);
    }
}
