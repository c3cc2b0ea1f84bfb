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
import marker.course.html.Pages;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.summary.MarksCsv;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.text.Wording;
import marker.server.records.Records;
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

    private final Backend backend;

    CohortPages(Backend backend) {
        this.backend = backend;
    }

    void feedback(Context context) {
        ServedAssignment assignment = assignment(context);
        String file = context.pathParam("file");
        Matcher student = STUDENT_PAGE.matcher(file);
        if (student.matches()) {
            Report report = reports(assignment, Optional.of(student.group(1))).values().stream()
                    .findFirst()
                    .orElseThrow(NotFoundResponse::new);
            Replies.page(context, Pages.student(report));
        } else if (file.equals(MARKS)) {
            csv(context, MarksCsv.of(summary(assignment)));
        } else if (file.equals("index.html")) {
            Replies.page(context, Pages.cohort(summary(assignment), MARKS));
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
            case "html" -> Replies.page(context, Files.readString(file));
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

    private Summary summary(ServedAssignment assignment) {
        if (!assignment.scheme().isOpen()) {
            throw new ServiceUnavailableResponse("The server is still starting.");
        }
        List<StudentRow> rows = new ArrayList<>();
        reports(assignment, Optional.empty()).forEach((student, report) -> rows.add(StudentRow.of(student, report)));
        int without = backend.course().get().assignedIn(assignment).stream()
                        .mapToInt(assigned -> assigned.students().size())
                        .sum()
                - rows.size();
        return Summary.of(
                assignment.scheme().forFeedback().scheme(),
                rows,
                without == 0
                        ? List.of()
                        : List.of("Not shown here: " + Wording.count(without, "student") + " with no feedback yet."),
                0);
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
