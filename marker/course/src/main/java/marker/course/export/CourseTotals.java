package marker.course.export;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.course.gradebook.Gradebook;
import marker.course.report.Marks;
import marker.course.student.StudentId;
import marker.course.summary.MarkAdjustments;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.course.summary.TaskMark;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** A course's totals, for the exports that fill in one column of a gradebook. */
public final class CourseTotals {
    static final String TITLE = "Course total";

    private CourseTotals() {}

    /** {@code out} is the course's output folder. */
    public static MarkedFolder of(Gradebook gradebook, Path out) {
        if (gradebook.rows().isEmpty()) {
            throw new BadInputException("Nothing has been marked into " + out + " yet. Run `marker mark` first.");
        }
        List<StudentRow> rows = new ArrayList<>();
        Map<StudentId, String> withheld = new HashMap<>();
        Map<StudentId, String> parts = new HashMap<>();
        for (Gradebook.Row row : gradebook.rows()) {
            if (gradebook.isHeld(row)) {
                withheld.put(row.student(), MarkedFolder.HELD_BACK);
            } else if (row.total() == null) {
                withheld.put(
                        row.student(),
                        "No total was exported, because a mark is lacking ["
                                + String.join("; ", gradebook.problemsOf(row)) + "]");
            }
            parts.put(row.student(), partsOf(gradebook, row));
            rows.add(rowOf(row, withheld.containsKey(row.student()) ? null : row.total()));
        }
        List<String> remarks = gradebook.columns().stream()
                .filter(column -> column.open() && column.weight().signum() > 0)
                .map(column -> "Check: `" + column.id()
                        + "` was last marked while work could still be handed in, so totals may change.")
                .toList();
        List<TaskMark> tasks = List.of(new TaskMark("total", TITLE, null, Gradebook.OUT_OF));
        return new MarkedFolder(
                out,
                new Summary("total", TITLE, Mode.FINAL, "", tasks, rows, List.of(), 0),
                remarks,
                List.of(),
                true,
                withheld,
                parts);
    }

    private static StudentRow rowOf(Gradebook.Row row, @Nullable BigDecimal total) {
        List<String> notes = row.cells().stream().anyMatch(Gradebook.Cell::flagged)
                ? List.of("An assignment is flagged.")
                : List.of();
        return new StudentRow(
                row.student(),
                total == null ? Status.AWAITING_MARKING : Status.MARKED,
                total,
                Gradebook.OUT_OF,
                List.of(),
                null,
                null,
                notes,
                List.of(),
                new MarkAdjustments(row.student().text(), false, false, false, false, null, BigDecimal.ZERO, false));
    }

    private static String partsOf(Gradebook gradebook, Gradebook.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> gradebook.columns().get(i).weight().signum() > 0)
                .mapToObj(i -> {
                    Gradebook.Column column = gradebook.columns().get(i);
                    Gradebook.Cell cell = row.cells().get(i);
                    return column.title() + " " + Marks.text(cell.mark()) + "/" + Marks.text(cell.outOf()) + " for "
                            + Marks.text(gradebook.shareOf(column)) + "%";
                })
                .collect(joining(", "));
    }
}
