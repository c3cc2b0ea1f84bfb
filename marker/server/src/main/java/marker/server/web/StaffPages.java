package marker.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import marker.common.Digest;
import marker.common.Reasons;
import marker.course.html.PageText;
import marker.course.html.SimilarityPages;
import marker.course.html.StaffLinks;
import marker.course.review.StaffList;
import marker.course.text.Wording;
import marker.server.access.FinalReports;
import marker.server.hook.Secret;
import marker.server.page.Frame;
import marker.server.page.LiveState;
import marker.server.page.Replies;
import marker.server.queue.FairQueue;
import marker.server.review.OpenAssignments;
import marker.server.review.OutputFiles;
import marker.server.review.ReviewRoutes;
import marker.server.staff.StaffMember;
import marker.server.staff.StaffSessions;
import marker.server.support.Failures;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** The staff's addresses, and their first page: the assignments, the failures and the queue. */
final class StaffPages {
    private final Backend backend;
    private final StaffSessions sessions;
    private final BooleanSupplier ready;

    StaffPages(Backend backend, Secret token, BooleanSupplier ready) {
        this.backend = backend;
        this.sessions = new StaffSessions(
                new StaffSessions.Settings(
                        token,
                        StaffList.TOKEN_HOLDER,
                        token,
                        "marker-staff",
                        () -> backend.publicAddress().get().startsWith("https:"),
                        () -> backend.course().get().settings().signOn(),
                        ""),
                backend.records().ledger(),
                backend.records().store().sessions(),
                backend.monitor().log());
        this.ready = ready;
    }

    void addTo(RoutesConfig routes) {
        OpenAssignments open = new OpenAssignments(
                new ServedWorkspace(backend), backend.monitor().log());
        backend.own(new ReviewRoutes(open, sessions)).addTo(routes);
        CohortPages cohort = new CohortPages(backend, new OutputFiles(open));
        HomeLinks homes = new HomeLinks(backend);
        sessions.addTo(routes);
        routes.get("/staff/", context -> {
            if (context.path().endsWith("/")) {
                sessions.guarding(StaffList.Role.MARKER, this::overview).handle(context);
            } else {
                context.redirect("staff/");
            }
        });
        routes.get("/staff/state.json", forLecturers(context -> context.json(view().state())));
        routes.get("/staff/links.csv", forLecturers(cohort::links));
        routes.get("/staff/home-links.csv", forLecturers(homes::csv));
        routes.post("/staff/replace-link", forLecturers(homes::replace));
        routes.get("/staff/feedback/{assignment}/<file>", forLecturers(cohort::feedback));
        routes.get(OutputFiles.ROUTE, forLecturers(cohort::finalMarks));
        routes.post("/staff/retry", sessions.guardingWithoutFormToken(context -> {
            backend.tryEverythingAgain();
            context.redirect("./", HttpStatus.SEE_OTHER);
        }));
    }

    private Handler forLecturers(Handler handler) {
        return sessions.guarding(StaffList.Role.LECTURER, handler);
    }

    private void overview(Context context) {
        StaffMember visitor = StaffMember.of(context);
        if (visitor.isLecturer()) {
            Replies.page(
                    context,
                    Frame.render("staff.jte", Map.of("view", view(), "visitor", visitor, "frame", Frame.PLAIN)));
        } else {
            context.redirect("marking/");
        }
    }

    private StaffView view() {
        CourseInForce course = backend.course().get();
        List<StaffView.Assignment> assignments =
                course.assignments().stream().map(this::row).toList();
        List<List<String>> failures = new ArrayList<>();
        backend.monitor()
                .failures()
                .all()
                .forEach(it -> failures.add(List.of(subjectOf(course, it), it.reason(), course.show(it.since()))));
        course.warnings().forEach(warning -> failures.add(List.of("The roster", warning, "")));
        for (ServedAssignment assignment : course.assignments()) {
            warningsOn(course, assignment)
                    .forEach(warning -> failures.add(List.of("Final reports of " + assignment.id(), warning, "")));
        }
        List<List<String>> queue = backend.pipeline().queue().entries().stream()
                .map(entry -> row(course, entry))
                .toList();
        int unsent = backend.records().store().outbox().size();
        String message = !ready.getAsBoolean()
                ? "The server is starting. It already accepts pushes, and will mark them soon."
                : unsent == 0 ? "" : "Commit statuses that wait to be posted: " + unsent + ".";
        String version = new Digest()
                .add(List.of(assignments, failures, queue).toString())
                .hex();
        return new StaffView(new LiveState(version, message, false), assignments, failures, queue);
    }

    /** A repository's address need not say whose it is. */
    private static String subjectOf(CourseInForce course, Failures.Failure failure) {
        List<String> students = course.assignedAt(failure.repository()).stream()
                .flatMap(assigned -> assigned.students().stream()
                        .map(assigned.assignment().members().names()::withId))
                .distinct()
                .toList();
        return failure.subject()
                + (students.isEmpty()
                        ? ""
                        : (students.size() == 1 ? "\nStudent: " : "\nStudents: ") + String.join(", ", students));
    }

    private List<String> warningsOn(CourseInForce course, ServedAssignment assignment) {
        FinalReports finals = new FinalReports(
                backend.records().ledger(),
                course,
                assignment,
                backend.monitor().failures());
        List<String> warnings = new ArrayList<>(finals.warnings());
        if (!finals.areReleased() || !course.settings().finalOnCommits()) {
            return warnings;
        }
        // A group needs its own links as a matter of course, but one who works alone does not expect to.
        List<String> alone = course.assignedIn(assignment).stream()
                .filter(assigned -> assigned.students().size() == 1)
                .filter(assigned -> !backend.records().linkRules().commitsArePersonal(course, assigned))
                .map(AssignedRepository::names)
                .toList();
        if (!alone.isEmpty()) {
            warnings.add("Another student may have had access to the repository of " + Reasons.some(alone)
                    + ". The links on its commits therefore do not open a final report."
                    + " Send these students their own links, from \"Students' links\".");
        }
        return warnings;
    }

    private StaffView.Assignment row(ServedAssignment assignment) {
        String folder = PageText.inAddress(assignment.id()) + "/";
        Path out = backend.out().resolve(assignment.id());
        return new StaffView.Assignment(
                assignment.title(),
                backend.deadlines().describe(assignment),
                backend.records().ledger().decisions().isReleased(assignment.id()),
                "feedback/" + folder + StaffLinks.COHORT,
                Files.exists(out.resolve(StaffLinks.COHORT)) ? "final/" + folder + StaffLinks.COHORT : null,
                Files.exists(out.resolve(SimilarityPages.INDEX)) ? "final/" + folder + SimilarityPages.INDEX : null);
    }

    private static List<String> row(CourseInForce course, FairQueue.Entry entry) {
        String stage = switch (entry.stage()) {
            case RUNNING -> "Running";
            case RUNNING_SLOWLY -> "Running in the slow queue";
            case WAITING -> "Waiting";
            case WAITING_FOR_THE_SLOW_LANE -> "Waiting in the slow queue";
            case RATIONED -> "Feedback is limited until " + course.show(entry.notBefore());
        };
        return List.of(
                course.assigned(entry.job().repository(), entry.job().assignment())
                        .map(AssignedRepository::names)
                        .orElse(entry.job().repository()),
                entry.job().assignment(),
                Wording.shortCommit(entry.job().commit()),
                course.show(entry.job().queuedAt()),
                stage);
    }
}
