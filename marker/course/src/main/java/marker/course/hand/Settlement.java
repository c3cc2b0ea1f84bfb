package marker.course.hand;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Map;
import marker.course.action.Kind;
import marker.course.report.Marks;
import marker.course.report.ReportJson;
import org.jspecify.annotations.Nullable;

/**
 * How a lecturer settled two markings of one script.
 *
 * @param tasks by their ids
 * @param basis the {@link ScriptMarks#basis} that they saw; null if it is not known
 */
public record Settlement(
        Map<String, Agreed> tasks, @Nullable String basis) {
    public static final Kind<Settlement> KIND = new Kind<>("settlement", Settlement.class);

    public Settlement(Map<String, Agreed> tasks) {
        this(tasks, null);
    }

    /** One marker's mark, which goes on following the rubric; or else a mark of its own. */
    public record Agreed(@Nullable Round round, @Nullable BigDecimal mark) {}

    @Override
    public String toString() {
        return tasks.entrySet().stream()
                .map(task -> "task " + task.getKey() + ": "
                        + (task.getValue().round() == null
                                ? Marks.text(task.getValue().mark())
                                : "the " + ReportJson.word(task.getValue().round()) + " mark"))
                .collect(joining("; ", "settled (", ")"));
    }
}
