package marker.course.hand;

import java.math.BigDecimal;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import marker.engine.result.Rubric;

/**
 * A rubric item's value as a lecturer changed it in the browser.
 *
 * @param inTheScheme its value there at the time. Once that is edited, the scheme counts again
 */
public record RubricValue(String task, String item, BigDecimal marks, BigDecimal inTheScheme) {
    public static final Kind<RubricValue> KIND = new Kind<>("rubric-value", RubricValue.class);

    public static Scope scope(String assignment, String task, String item) {
        return new Scope(assignment, "", task + "/" + item);
    }

    /** The task's rubric, at the values that stand. */
    public static Rubric rubricOf(ReportTask task, String assignment, Standing standing) {
        return new Rubric(task.rubric().stream()
                .map(item -> standing.content(KIND, scope(assignment, task.id(), item.id()))
                        .filter(value -> value.inTheScheme.compareTo(item.marks()) == 0)
                        .map(value -> item.worth(value.marks))
                        .orElse(item))
                .toList());
    }

    @Override
    public String toString() {
        return "\"" + item + "\" in task " + task + " is worth " + Marks.text(marks);
    }
}
