package marker.engine.marking;

import java.util.Optional;
import marker.engine.assignment.Task;
import marker.engine.result.Note;
import marker.engine.sandbox.Budget;
import marker.engine.support.Quantities;

/** What staff should know about a mark that the host may have had a part in. */
final class TimeNotes {
    private static final double NEARLY_OUT_OF_TIME = 0.8;

    private TimeNotes() {}

    static Optional<Note> ifNearlySpent(Budget budget, Task task) {
        return budget.spent().toMillis() > NEARLY_OUT_OF_TIME * budget.limit().toMillis()
                ? Optional.of(Note.of(
                                Note.Kind.INFO,
                                "Task " + task.id() + " came close to its time limit of "
                                        + Quantities.show(budget.limit()) + ".")
                        .forStaff())
                : Optional.empty();
    }

    static Note killed(Task task) {
        return Note.of(
                        Note.Kind.INFO,
                        "The code was killed in task " + task.id()
                                + ", each time that it was tried. If this machine was short of memory, mark again with fewer --jobs.")
                .forStaff();
    }
}
