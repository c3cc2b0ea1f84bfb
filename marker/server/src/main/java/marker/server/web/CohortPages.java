package marker.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.deadline.Member;
import marker.course.deadline.StaleMarks;
import marker.course.html.PageText;
import marker.course.html.Pages;
import marker.course.html.StaffLinks;
import marker.course.html.StaffLinks.Link;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.text.Wording;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.server.page.Replies;
import marker.server.records.Records;
import marker.server.support.Failures;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** For staff: the cohort by its latest feedback, the cohort by its final marks, and everybody's links. */
final class CohortPages {
    private static final String MARKS = "marks.csv";
    private static final Pattern STUDENT_PAGE = Pattern.compile("students/([^/]+)/report\\.html");
    /** The pages and tables of an output folder, and nothing above it or of the marker's own. */
    private static final Pattern OUTPUT_FILE =
            Pattern.compile("(?:students/(?!\\.\\.?/)[^/\\\\\\x00]+/|[\\w-]+/)?[\\w-]+\\.(html|json|csv)");

    private static final Link STAFF_PAGE = new Link("Staff page", "../../");

    private final Backend backend;

    CohortPages(Backend backend) {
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
            csv(context, MarksCsv.of(summary(assignment, reports(assignment, Optional.empty()))));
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
        Path folder = backend.out().resolve(assignment.id());
        Matcher name = OUTPUT_FILE.matcher(context.pathParam("file"));
        if (!name.matches() || !Files.isRegularFile(folder.resolve(name.group()))) {
            throw new NotFoundResponse();
        }
        requireNoStaleMark(assignment, name.group());
        Path file = folder.resolve(name.group());
        switch (name.group(1)) {
            case "html" ->
                Replies.page(context, StaffLinks.put(Files.readString(file), name.group(), finalLinks(assignment)));
            case "json" -> Replies.bytes(context, Replies.JSON, Files.readAllBytes(file));
            default -> Replies.bytes(context, Replies.CSV, Files.readAllBytes(file));
        }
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
        csv(context, "student,assignment,link\n" + rows);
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

    private List<Link> finalLinks(ServedAssignment assignment) {
        List<Link> links = new ArrayList<>(List.of(STAFF_PAGE));
        links.addAll(StaffLinks.within(backend.out().resolve(assignment.id())));
        String folder = "../../feedback/" + PageText.inAddress(assignment.id()) + "/";
        links.add(new Link("Latest feedback", folder + StaffLinks.COHORT));
        return links;
    }

    /** A student's own files are withheld if their mark is stale, and the cohort's if anybody's is. */
    private void requireNoStaleMark(ServedAssignment assignment, String file) {
        StaleMarks stale = new StaleMarks(backend.records().ledger(), assignment.id(), assignment.members());
        try {
            if (file.startsWith("students/")) {
                assignment.members().all().stream()
                        .map(Member::id)
                        .filter(student -> file.startsWith("students/" + student.folderName() + "/"))
                        .forEach(stale::requireNoneFor);
            } else {
                stale.requireNone();
            }
        } catch (BadInputException e) {
            throw new ConflictResponse(Reasons.of(e));
        }
    }

    private static void csv(Context context, String text) {
        Replies.bytes(context, Replies.CSV, MarksCsv.forExcel(text).orElse(text).getBytes(UTF_8));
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
