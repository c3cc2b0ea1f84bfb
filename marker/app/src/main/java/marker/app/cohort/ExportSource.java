package marker.app.cohort;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.app.options.ChosenLedger;
import marker.common.BadInputException;
import marker.course.batch.WrittenReports;
import marker.course.coursefile.Course;
import marker.course.deadline.UnmarkedChanges;
import marker.course.export.CourseTotals;
import marker.course.export.MarkedFolder;
import marker.course.github.GitHub;
import marker.course.gradebook.Gradebook;
import marker.course.ledger.Ledger;
import marker.course.review.MarkedAssignment;
import marker.course.roster.Roster;
import org.jspecify.annotations.Nullable;

/**
 * The marks that an export starts from, brought up to date with the ledger.
 *
 * @param roster what the marker knows of who the students are; null if nothing
 * @param gradebook null unless the marks are a course's totals
 */
record ExportSource(
        MarkedFolder marks,
        @Nullable Roster roster,
        @Nullable Gradebook gradebook) {
    static ExportSource ofAssignment(Path reports, @Nullable String student) throws IOException {
        List<String> held = ChosenLedger.requireSound(reports);
        MarkedFolder marks = only(MarkedFolder.read(reports), student).holdingBack(held);
        if (!WrittenReports.areOfACourse(reports)) {
            return new ExportSource(marks, null, null);
        }
        ChosenLedger chosen = ChosenLedger.unchecked(reports, null);
        String id = requireNonNull(chosen.only());
        if (!Files.exists(Ledger.fileIn(chosen.out()))) {
            return new ExportSource(marks, null, null);
        }
        try (Ledger ledger = Ledger.open(chosen.out())) {
            return new ExportSource(
                    marks.withProblems(unmarkedChanges(chosen.marked(ledger, id))),
                    ChosenLedger.downloadRoster(reports).orElse(null),
                    null);
        }
    }

    /** {@code out} is the course's output folder, if it is not the usual one. */
    static ExportSource ofCourse(Path file, @Nullable Path out, @Nullable String student) throws IOException {
        ChosenLedger chosen = ChosenLedger.of(file, out);
        Course course = requireNonNull(chosen.course());
        course.assignments()
                .forEach(assignment -> ChosenLedger.requireSound(chosen.out().resolve(assignment.id())));
        try (Ledger ledger = Ledger.open(chosen.out())) {
            Gradebook gradebook = Gradebook.of(course, ledger)
                    .orElseThrow(() -> new BadInputException("No assignment in " + file
                            + " has a `weight`, so the course has no total."
                            + " Add weights, or export one assignment by giving its folder, such as "
                            + chosen.out().resolve(course.assignments().get(0).id()) + "."));
            List<String> problems = course.assignments().stream()
                    .flatMap(assignment -> unmarkedChanges(chosen.marked(ledger, assignment.id())).stream())
                    .toList();
            return new ExportSource(
                    only(CourseTotals.of(gradebook, chosen.out()), student).withProblems(problems),
                    gradebook.roster(),
                    gradebook);
        }
    }

    private static MarkedFolder only(MarkedFolder all, @Nullable String student) throws IOException {
        return student == null ? all : all.only(student);
    }

    /** An export asks no git host, and course files that cannot be read do not lock up marks that were made from them. */
    private static List<String> unmarkedChanges(MarkedAssignment assignment) {
        try {
            return assignment
                    .staleMarks()
                    .flatMap(listed -> assignment.timetable(
                            course -> GitHub.connect(course.host().api(), Map.of())))
                    .flatMap(UnmarkedChanges::of)
                    .map(change -> change + " Mark again, then export again.")
                    .stream()
                    .toList();
        } catch (BadInputException unreadableOrUnmarked) {
            return List.of();
        }
    }
}
