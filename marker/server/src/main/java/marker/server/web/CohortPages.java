package marker.server.web;

import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.Reasons;
import marker.course.deadline.StaleMarks;
import marker.course.html.PageText;
import marker.course.html.Pages;
import marker.course.html.StaffLinks;
import marker.course.html.StaffLinks.Link;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.review.MarkedAssignment;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.text.Wording;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.server.page.Replies;
import marker.server.records.Records;
import marker.server.review.OutputFiles;
import marker.server.support.Failures;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** For staff: the cohort by its latest feedback, the cohort by its final marks, and everybody's links. */
final class CohortPages {
    private static final String MARKS = "marks.csv";
    private static final Pattern STUDENT_PAGE = Pattern.compile("students/([^/]+)/report\\.html");
    private static final Link STAFF_PAGE = new Link("Staff page", "../../");

    private final Backend backend;
    private final OutputFiles files;

    CohortPages(Backend backend, OutputFiles files) {
        this.files = files;
        this.backend = backend;
    }

    void feedback(Context context) {
        ServedAssignment assignment = assignment(context);
        String file = context.pathParam("file");
        Matcher student = STUDENT_PAGE.matcher(file);
        if (student.matches()) {
            Optional<String> folder = Optional.of(student.group(1));
            Report report = withFailingRepositories(assignment, folder).values().stream()
                    .findFirst()
                    .orElseThrow(NotFoundResponse::new);
            Replies.page(context, StaffLinks.put(Pages.studentForStaff(report), file, feedbackLinks(assignment)));
        } else if (file.equals(MARKS)) {
            Replies.csv(context, MarksCsv.of(summary(assignment, reports(assignment, Optional.empty()))));
        } else if (file.equals(StaffLinks.COHORT)) {
            Summary summary = summary(assignment, withFailingRepositories(assignment, Optional.empty()));
            String page = Pages.cohort(summary, assignment.members().names(), MARKS);
            Replies.page(context, StaffLinks.put(page, file, feedbackLinks(assignment)));
        } else {
            throw new NotFoundResponse();
        }
    }

    void finalMarks(Context context) throws IOException {
        ServedAssignment assignment = assignment(context);
        Ledger ledger = backend.records().ledger();
        files.send(
                context,
                new MarkedAssignment(
                        ledger, assignment.id(), backend.course().get().course().file()),
                Optional.of(new StaleMarks(ledger, assignment.id(), assignment.members())),
                List.of(STAFF_PAGE),
                List.of(new Link(
                        "Latest feedback",
                        "../../feedback/" + PageText.inAddress(assignment.id()) + "/" + StaffLinks.COHORT)));
    }

    void links(Context context) {
        CourseInForce course = backend.course().get();
        Records records = backend.records();
        String rows = records.store()
                .atomically(() -> course.assignments().stream()
                        .flatMap(assignment -> course.assignedIn(assignment).stream())
                        .flatMap(assigned -> assigned.students().stream()
                                .map(student -> MarksCsv.text(student.text()) + ","
                                        + MarksCsv.text(assigned.assignment().id()) + ","
                                        + backend.publicAddress().get() + "/"
                                        + records.linkRules()
                                                .own(course, assigned, student)
                                                .path() + "\n"))
                        .collect(joining()));
        Replies.csv(context, "student,assignment,link\n" + rows);
    }

    private List<Link> feedbackLinks(ServedAssignment assignment) {
        List<Link> links = new ArrayList<>(List.of(STAFF_PAGE, new Link("Cohort page", StaffLinks.COHORT)));
        String folder = "../../final/" + PageText.inAddress(assignment.id()) + "/";
        for (Link link : StaffLinks.within(backend.out().resolve(assignment.id()))) {
            String text = link.address().equals(StaffLinks.COHORT) ? "Final marks" : link.text();
            links.add(new Link(text, folder + link.address()));
        }
        return links;
    }

    private ServedAssignment assignment(Context context) {
        return backend.course()
                .get()
                .assignment(context.pathParam("assignment"))
                .orElseThrow(NotFoundResponse::new);
    }

    private static SchemeSummary schemeOf(ServedAssignment assignment) {
        if (!assignment.scheme().isOpen()) {
            throw new ServiceUnavailableResponse("The server is still starting.");
        }
        return assignment.scheme().forFeedback().scheme();
    }

    private Summary summary(ServedAssignment assignment, Map<StudentId, Report> reports) {
        List<StudentRow> rows = new ArrayList<>();
        reports.forEach((student, report) -> rows.add(StudentRow.of(student, report)));
        List<String> without = backend.course().get().assignedIn(assignment).stream()
                .flatMap(assigned -> assigned.students().stream())
                .filter(student -> !reports.containsKey(student))
                .sorted()
                .map(assignment.members().names()::withId)
                .toList();
        return Summary.of(
                schemeOf(assignment),
                rows,
                without.isEmpty()
                        ? List.of()
                        : List.of("Not shown here: " + Wording.count(without.size(), "student")
                                + " with no feedback yet: " + Reasons.some(without) + "."),
                0);
    }

    /** The latest feedback, with an error for each student whose repository cannot be fetched just now. */
    private Map<StudentId, Report> withFailingRepositories(ServedAssignment assignment, Optional<String> folder) {
        Map<StudentId, Report> reports = reports(assignment, folder);
        for (AssignedRepository assigned : backend.course().get().assignedIn(assignment)) {
            Optional<Failures.Failure> failure =
                    backend.monitor().failures().of(Failures.fetching(assigned.repository()));
            for (StudentId student : assigned.students()) {
                if (failure.isPresent()
                        && folder.map(student.folderName()::equals).orElse(true)) {
                    String reason = failure.get().reason();
                    Report latest = reports.get(student);
                    reports.put(
                            student,
                            latest == null || latest.status() == Status.ERROR
                                    ? Report.of(
                                            student.text(),
                                            null,
                                            List.of(),
                                            schemeOf(assignment).error(reason))
                                    : latest.withLatestError(reason));
                }
            }
        }
        return reports;
    }

    /** Everybody's latest feedback, or that of the student whose folder has this name. */
    private Map<StudentId, Report> reports(ServedAssignment assignment, Optional<String> folder) {
        Map<StudentId, Report> reports = new TreeMap<>();
        for (AssignedRepository assigned : backend.course().get().assignedIn(assignment)) {
            for (StudentId student : assigned.students()) {
                if (folder.map(student.folderName()::equals).orElse(true)) {
                    backend.records()
                            .latestFeedback(
                                    backend.records().store().jobs().history(assigned.repository(), assignment.id()),
                                    List.of(student))
                            .ifPresent(report -> reports.put(student, report));
                }
            }
        }
        return reports;
    }
}
