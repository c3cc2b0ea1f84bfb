package marker.server.review;

import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.deadline.Member;
import marker.course.deadline.StaleMarks;
import marker.course.html.PageText;
import marker.course.html.StaffLinks;
import marker.course.review.MarkedAssignment;
import marker.server.page.Replies;

/** Serves the pages and tables of an output folder, and nothing above it or of the marker's own. */
public record OutputFiles(OpenAssignments open) {
    public static final String ROUTE = "/staff/final/{assignment}/<file>";

    private static final Pattern FILE =
            Pattern.compile("(?:students/(?!\\.\\.?/)[^/\\\\\\x00]+/|[\\w-]+/)?[\\w-]+\\.(html|json|csv)");

    /** A page gets the {@code links} before and after its own. */
    public void send(
            Context context,
            MarkedAssignment assignment,
            Optional<StaleMarks> stale,
            List<StaffLinks.Link> first,
            List<StaffLinks.Link> last)
            throws IOException {
        Path folder = assignment.reports();
        Matcher name = FILE.matcher(context.pathParam("file"));
        if (!name.matches() || !Files.isRegularFile(folder.resolve(name.group()))) {
            throw new NotFoundResponse();
        }
        stale.ifPresent(marks -> requireNone(marks, name.group()));
        open.catchUp(assignment);
        Path file = folder.resolve(name.group());
        List<StaffLinks.Link> links = Stream.of(
                        first,
                        StaffLinks.within(folder),
                        last,
                        List.of(new StaffLinks.Link(
                                "Marking", "../../marking/" + PageText.inAddress(assignment.id()) + "/")))
                .flatMap(List::stream)
                .toList();
        switch (name.group(1)) {
            case "html" -> Replies.page(context, StaffLinks.put(Files.readString(file), name.group(), links));
            case "json" -> Replies.bytes(context, Replies.JSON, Files.readAllBytes(file));
            default -> Replies.bytes(context, Replies.CSV, Files.readAllBytes(file));
        }
    }

    /** A student's own files are withheld if their mark is stale, and the cohort's if anybody's is. */
    private static void requireNone(StaleMarks stale, String file) {
        try {
            if (file.startsWith("students/")) {
                stale.members().all().stream()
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
}
