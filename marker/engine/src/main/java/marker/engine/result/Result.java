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
 * @param deductions in full, even where the tasks earned less, so that the result can be scored again
 * @param files the student's own code that was marked
 */
public record Result(
        String assignment,
        String title,
        Mode mode,
        String sandbox,
        Status status,
        List<Note> notes,
        List<TaskResult> tasks,
        List<Deduction> deductions,
        List<MarkedFile> files) {
    public Result {
        notes = List.copyOf(notes);
        tasks = List.copyOf(tasks);
        deductions = List.copyOf(deductions);
        files = List.copyOf(files);
    }

    public Result(
            String assignment,
            String title,
            Mode mode,
            String sandbox,
            Status status,
            List<Note> notes,
            List<TaskResult> tasks) {
        this(assignment, title, mode, sandbox, status, notes, tasks, List.of(), List.of());
    }

    public Result with(List<Deduction> others) {
        return new Result(assignment, title, mode, sandbox, status, notes, tasks, others, files);
    }

    public Result withFiles(List<MarkedFile> marked) {
        return new Result(assignment, title, mode, sandbox, status, notes, tasks, deductions, marked);
    }

    /** The sum of the tasks' marks less the deductions, or null when the marker failed. */
    public @Nullable BigDecimal mark() {
        return status == Status.ERROR ? null : earned().subtract(Deduction.sumOf(deducted()));
    }

    /** As much of the deductions as was taken. */
    public List<Deduction> deducted() {
        return Deduction.takenFrom(earned(), deductions);
    }

    /** The sum of the tasks' marks. */
    public BigDecimal earned() {
        return tasks.stream().map(TaskResult::mark).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal outOf() {
        return tasks.stream().map(TaskResult::outOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
