package marker.server.review;

import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.batch.GradebookFiles;
import marker.course.coursefile.Course;
import marker.course.deadline.StaleMarks;
import marker.course.export.MoodleGradebook;
import marker.course.gradebook.Gradebook;
import marker.course.html.StaffLinks;
import marker.course.ledger.Ledger;
import marker.course.review.MarkedAssignment;
import marker.course.review.StaffList;
import marker.course.review.Writing;
import marker.server.page.Form;
import marker.server.page.Replies;
import marker.server.staff.StaffMember;
import org.jspecify.annotations.Nullable;

/** The pages that are about no one assignment: the list of them, the staff, and the gradebook. */
public record CoursePages(OpenAssignments open) {
    private static final String FOR_MOODLE = "moodle-gradebook.csv";

    /** An assignment, with a {@code visit} once it has been marked. */
    public record Row(String id, @Nullable Visit visit) {}

    void assignments(Context context) {
        StaffMember visitor = StaffMember.of(context);
        List<MarkedAssignment> assignments = open.workspace().assignments();
        List<Row> rows = assignments.stream()
                .map(each -> new Row(each.id(), open.visit(context, each.id()).orElse(null)))
                .toList();
        ReviewPage.send(
                context,
                "assignments",
                Map.of(
                        "visitor",
                        visitor,
                        "rows",
                        rows,
                        "isServed",
                        open.workspace().isServed(),
                        "hasGradebook",
                        Files.exists(ledger().folder().resolve(GradebookFiles.PAGE))));
    }

    void people(Context context) {
        ReviewPage.send(
                context,
                "people",
                Map.of("visitor", StaffMember.of(context), "accounts", new StaffList(ledger()).all()));
    }

    Answer changePeople(Context context) {
        Form form = Form.of(context);
        StaffList staff = new StaffList(ledger());
        Author author = new Author(StaffMember.of(context).name(), Writing.optional(form.text("reason"), "The reason"));
        String name = form.text("name");
        if (form.text("do").equals("withdraw")) {
            staff.withdraw(name, author);
            return new Answer(name + " can no longer sign in. Their marks stand.", "people");
        }
        if (!form.text("do").equals("renew") && staff.named(name).isPresent()) {
            throw new BadInputException(
                    "`" + name + "` is already on the list. To replace their token, use the button beside their name.");
        }
        String token = staff.add(
                name, form.text("role").equals("lecturer") ? StaffList.Role.LECTURER : StaffList.Role.MARKER, author);
        return new Answer("Give " + name + " this token, to sign in with. It is not shown again: " + token, "people");
    }

    /** From the ledger, so that it is never behind. */
    void gradebook(Context context) {
        String file = context.pathParam("file");
        List<MarkedAssignment> assignments = open.workspace().assignments();
        if (!List.of(GradebookFiles.PAGE, GradebookFiles.TABLE, FOR_MOODLE).contains(file)) {
            throw new NotFoundResponse();
        }
        Gradebook gradebook;
        try {
            assignments.forEach(each -> each.staleMarks().ifPresent(StaleMarks::requireNone));
            gradebook = assignments.stream()
                    .map(MarkedAssignment::courseFile)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .flatMap(course -> Gradebook.of(Course.read(course), ledger()))
                    .orElseThrow(() -> new BadInputException(
                            "There is no gradebook. Give each assignment a `weight` in the course file."));
        } catch (BadInputException e) {
            throw new ConflictResponse(Reasons.of(e));
        }
        if (file.equals(GradebookFiles.TABLE)) {
            ReviewPage.csv(context, file, gradebook.csv());
        } else if (file.equals(FOR_MOODLE)) {
            ReviewPage.csv(context, file, MoodleGradebook.csv(gradebook));
        } else {
            Replies.page(
                    context,
                    StaffLinks.put(
                            GradebookFiles.page(gradebook, ledger(), List.of(GradebookFiles.TABLE, FOR_MOODLE)),
                            file,
                            List.of(new StaffLinks.Link("Marking", "../marking/"))));
        }
    }

    private Ledger ledger() {
        return open.workspace().ledger();
    }
}
