package marker.app.marking;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import marker.app.terminal.TextTable;
import marker.course.insight.Alarms;
import marker.course.ledger.MarkChange;
import marker.course.report.Marks;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.summary.TaskMark;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import marker.engine.result.Status;

/** A cohort's marks for the terminal, and then what needs a person, where it is seen last. */
final class MarksTable {
    /** With no record of pushes the whole cohort is flagged, which would bury the rest. Errors are all shown. */
    private static final int MOST_FLAGGED = 25;

    private MarksTable() {}

    static String of(Summary summary, List<MarkChange> moves) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Student", summary.tasks().stream().map(TaskMark::id), "Mark/" + Marks.text(summary.outOf()), ""));
        for (StudentRow student : summary.rows()) {
            Stream<String> marks = summary.tasks().stream()
                    .map(task -> Marks.text(
                            student.task(task.id()).map(TaskMark::mark).orElse(null)));
            rows.add(row(VisibleText.oneLine(student.id().text()), marks, Marks.text(student.mark()), remark(student)));
        }
        StringBuilder text = new StringBuilder(
                "\n" + summary.title() + (summary.mode() == Mode.FEEDBACK ? " (visible checks only)" : "") + "\n\n");
        text.append(TextTable.of(rows, 1, summary.tasks().size() + 1))
                .append('\n')
                .append(totals(summary))
                .append('\n');
        if (!moves.isEmpty()) {
            text.append("\nMarks that moved since the last run:\n");
        }
        moves.forEach(move -> text.append("  ")
                .append(VisibleText.oneLine(
                        move.student() + ": " + move.from() + " -> " + move.to() + " (" + move.why() + ")"))
                .append('\n'));
        if (summary.sandbox().equals("none")) {
            text.append("Warning: student code ran with no sandbox.\n");
        }
        summary.warnings()
                .forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
        Alarms.of(summary)
                .forEach(alarm -> text.append("Warning: ")
                        .append(VisibleText.oneLine(alarm.sentence()))
                        .append('\n'));
        if (!summary.needingStaff().isEmpty()) {
            text.append("\nFlagged for staff:\n");
        }
        long shown = Math.max(
                MOST_FLAGGED, summary.rows().stream().filter(StudentRow::failed).count());
        for (StudentRow student : summary.needingStaff().stream().limit(shown).toList()) {
            Stream.concat(Stream.ofNullable(student.error()), student.staffNotes().stream())
                    .forEach(reason -> text.append("  ")
                            .append(VisibleText.oneLine(student.id() + ": " + reason))
                            .append('\n'));
        }
        if (summary.needingStaff().size() > shown) {
            text.append("  and ").append(summary.needingStaff().size() - shown).append(" more, in index.html\n");
        }
        return text.toString();
    }

    private static String totals(Summary summary) {
        int awaiting = summary.count(Status.AWAITING_MARKING);
        long errors = summary.rows().stream().filter(StudentRow::failed).count();
        return summary.count(Status.MARKED) + " marked, " + (awaiting == 0 ? "" : awaiting + " awaiting marking, ")
                + summary.count(Status.NO_SUBMISSION)
                + " with no submission, " + Wording.count(errors, "error") + "."
                + summary.mean().map(mean -> " Mean " + Marks.text(mean) + ".").orElse("")
                + (summary.fromCache() == 0 ? "" : " Unchanged, and not run again: " + summary.fromCache() + ".");
    }

    private static String remark(StudentRow student) {
        if (student.failed()) {
            return student.keepsEarlierMark() ? "error; the earlier mark is kept" : "error";
        }
        Stream<String> missing =
                student.status() == Status.MARKED ? Stream.empty() : Stream.of(Wording.of(student.status()));
        return Stream.concat(missing, student.standing().labels().stream())
                .map(label -> label.toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }

    private static List<String> row(String student, Stream<String> tasks, String mark, String remark) {
        return Stream.of(Stream.of(student), tasks, Stream.of(mark, remark))
                .flatMap(cells -> cells)
                .toList();
    }
}
