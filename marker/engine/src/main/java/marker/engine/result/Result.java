package marker.engine.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything known about one submission. It lists every task of the scheme, whatever the status.
 *
 * @param assignment the assignment's id
 * @param sandbox the name of the sandbox that the code ran in, as on the command line
 */
public record Result(
        String assignment,
        String title,
        Mode mode,
        String sandbox,
        Status status,
        List<Note> notes,
        List<TaskResult> tasks) {

    public Result {
        notes = List.copyOf(notes);
        tasks = List.copyOf(tasks);
    }

    /** The sum of the tasks' marks, or null when the marker failed. */
    public @Nullable BigDecimal mark() {
        return status == Status.ERROR
                ? null
                : tasks.stream()
                        .map(TaskResult::mark)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal outOf() {
        return tasks.stream().map(TaskResult::outOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
