package marker.engine.result;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all the results of one marker have in common.
 *
 * @param assignment the assignment's id
 * @param sandbox the name of the sandbox that code runs in, as on the command line
 */
public record SchemeSummary(String assignment, String title, Mode mode, String sandbox, List<TaskSummary> tasks) {
    /** One task, and the most that it can earn. It has a rubric if a person marks it. */
    public record TaskSummary(
            String id,
            String title,
            BigDecimal outOf,
            @Nullable Rubric manual) {
        public TaskSummary(String id, String title, BigDecimal outOf) {
            this(id, title, outOf, null);
        }
    }

    public SchemeSummary {
        tasks = List.copyOf(tasks);
    }

    /** The scheme that this result was marked by. */
    public static SchemeSummary of(Result result) {
        return new SchemeSummary(
                result.assignment(),
                result.title(),
                result.mode(),
                result.sandbox(),
                result.tasks().stream()
                        .map(task -> new TaskSummary(task.id(), task.title(), task.outOf(), task.manual()))
                        .toList());
    }

    public List<String> taskIds() {
        return tasks.stream().map(TaskSummary::id).toList();
    }

    public Result result(Status status, List<Note> notes, List<TaskResult> taskResults) {
        return new Result(assignment, title, mode, sandbox, status, notes, taskResults);
    }

    /** A result with no marks, and with the reason in a note for staff. */
    public Result error(String reason) {
        return result(
                Status.ERROR,
                List.of(Note.of(Note.Kind.ERROR, reason).forStaff()),
                tasks.stream()
                        .map(task -> new TaskResult(
                                task.id(), task.title(), null, task.outOf(), List.of(), null, "", false, task.manual()))
                        .toList());
    }
}
