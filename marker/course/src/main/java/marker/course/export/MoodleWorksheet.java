package marker.course.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.course.export.MoodleSheet.Part;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.sheet.Row;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.text.VisibleText;
import marker.engine.result.Status;

/** Fills in the grades and comments of Moodle's offline grading worksheet, and changes no other cell. */
public final class MoodleWorksheet {
    /** By these beginnings a later export tells its own comment, which it replaces, from a person's, which it keeps. */
    private static final String AUTOMATIC = "Marked automatically: ";

    private static final String BY_HAND_TOO = "Marked by staff and by checks: ";
    private static final String TOTAL = "Weighted course total: ";

    private final MarkedFolder folder;
    private final MoodleSheet moodle;
    private final ExportNotes tally;
    private final Grading grading;
    private final MoodleLocks locks;
    private final MoodleStatuses statuses;

    private MoodleWorksheet(MarkedFolder folder, MoodleSheet moodle, GradebookSettings settings) {
        this.folder = folder;
        this.moodle = moodle;
        this.tally = new ExportNotes(folder);
        this.grading = new Grading(moodle.sheet(), settings, tally);
        this.locks = new MoodleLocks(moodle, tally);
        this.statuses = new MoodleStatuses(moodle, tally);
    }

    public static Exported fill(MarkedFolder folder, Path worksheet, Path out, GradebookSettings settings)
            throws IOException {
        folder.requireFinalMarks();
        return new MoodleWorksheet(folder, new MoodleSheet(worksheet, settings.headings()), settings)
                .write(out, settings);
    }

    private Exported write(Path out, GradebookSettings settings) throws IOException {
        Matching matching = MoodleMatching.of(moodle, folder, settings, tally);
        List<List<String>> rows = new ArrayList<>();
        rows.add(moodle.sheet().header().cells());
        for (GradebookStudent enrolled : moodle.rows()) {
            List<String> cells = new ArrayList<>(enrolled.row().written());
            while (cells.size() < rows.get(0).size()) {
                cells.add("");
            }
            Optional<StudentRow> student = matching.resultFor(enrolled);
            if (student.isPresent()) {
                fillRow(enrolled, cells, student.get());
            }
            rows.add(cells);
        }
        // Nothing is handed in for a total, so its statuses say nothing.
        if (folder.totals() == null) {
            matching.spare().forEach(statuses::hasNoReport);
            statuses.finish();
        }
        locks.finish();
        adviseOnUploading();
        if (moodle.placeOf(Part.MAXIMUM) < 0) {
            tally.remark("The worksheet gives no maximum. Check that the maximum grade in Moodle is "
                    + Marks.text(folder.summary().outOf()) + ".");
        }
        moodle.sheet().warnings().forEach(tally::remark);
        Destination.writeCsv(out, moodle.sheet(), rows);
        return tally.done();
    }

    private void adviseOnUploading() {
        if (moodle.placeOf(Part.FEEDBACK) < 0) {
            tally.remark("No comments were written. To get comments, turn on the feedback type \"Feedback comments\""
                    + (moodle.isInEnglish() ? " and download again." : ", and add --heading feedback=TEXT."));
        }
        tally.remark("Upload this worksheet before any feedback zip."
                + " Otherwise Moodle skips its grades as out of date.");
        if (!moodle.isInEnglish()) {
            tally.remark("Moodle may fail to read dates in this language."
                    + " It then skips every student who already has a grade."
                    + " If that happens, tick \"Allow updating records that have been modified more recently\".");
        }
    }

    private void fillRow(GradebookStudent enrolled, List<String> cells, StudentRow student) throws IOException {
        Row row = enrolled.row();
        if (locks.isLocked(enrolled)) {
            tally.problem("Moodle has locked the grade, so no mark was exported", student);
            return;
        }
        Optional<String> grade = grading.grade(student, moodle.cell(row, Part.MAXIMUM), row);
        if (grade.isEmpty()) {
            return;
        }
        grading.noteReplacing(moodle.cell(row, Part.GRADE), grade.get(), student);
        cells.set(moodle.placeOf(Part.GRADE), grade.get());
        tally.wrote(student);
        locks.graded(enrolled, student);
        if (folder.totals() == null) {
            statuses.graded(enrolled, student);
        }
        if (grade.get().equals("0")) {
            tally.check(
                    "Some versions of Moodle do not save a grade of 0."
                            + " After the upload, check one of these students",
                    student.id().text());
        }
        String comment = moodle.cell(row, Part.FEEDBACK);
        if (comment.isEmpty() || isOurs(comment)) {
            if (moodle.placeOf(Part.FEEDBACK) >= 0) {
                cells.set(moodle.placeOf(Part.FEEDBACK), commentOn(student));
            }
        } else {
            tally.remark("A comment that somebody wrote was kept", student.id().text());
        }
    }

    /** One that somebody has added to is theirs. */
    private static boolean isOurs(String comment) {
        return comment.matches("(<p>)?" + "(" + String.join("|", AUTOMATIC, BY_HAND_TOO, TOTAL)
                + ")[^\\[\\]\\n]*\\[[^\\[\\]\\n]*](</p>)?");
    }

    private String commentOn(StudentRow student) throws IOException {
        Map<StudentId, String> totals = folder.totals();
        return totals == null
                ? comment(folder.report(student))
                : TOTAL + Marks.text(student.mark()) + " out of " + Marks.text(student.outOf()) + ". ["
                        + inert(totals.getOrDefault(student.id(), "")) + "]";
    }

    /** Moodle shows the cell as HTML. */
    private static String comment(Report report) {
        String tasks = report.status() == Status.NO_SUBMISSION
                ? "no submission"
                : report.tasks().stream()
                        .map(task -> task.title() + " " + Marks.text(task.mark()) + "/" + Marks.text(task.outOf()))
                        .collect(joining(", "));
        return (report.tasks().stream().anyMatch(task -> task.staff() != null) ? BY_HAND_TOO : AUTOMATIC)
                + inert(Explanation.ofMark(report)) + " [" + inert(tasks) + "]";
    }

    private static String inert(String text) {
        return VisibleText.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('[', '(')
                .replace(']', ')');
    }
}
