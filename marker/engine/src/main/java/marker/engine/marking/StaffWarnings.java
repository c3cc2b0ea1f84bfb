package marker.engine.marking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.Quantities;
import marker.engine.assignment.Task;
import marker.engine.language.Toolchain;
import marker.engine.result.Note;
import marker.sandbox.Budget;

/** What staff should know about a mark that the host may have had a part in. */
final class StaffWarnings {
    private static final double NEARLY_OUT_OF_TIME = 0.8;

    private StaffWarnings() {}

    static Optional<Note> ifNearlySpent(Budget budget, Task task) {
        return budget.spent().toMillis() > NEARLY_OUT_OF_TIME * budget.limit().toMillis()
                ? Optional.of(forStaff("Task " + task.id() + " came close to its time limit of "
                        + Quantities.show(budget.limit()) + "."))
                : Optional.empty();
    }

    static Note killed(Task task) {
        return killed("in task " + task.id());
    }

    static Note killedWhileLoading() {
        return killed("while it was being built or loaded");
    }

    static Note differentTheSecondTime(Task task) {
        return forStaff(
                "In task " + task.id()
                        + " the program failed a check, and passed it when it was run again. The pass counts. The cause may be this machine, or randomness in the program.");
    }

    static Note heldUp(String test) {
        return forStaff(
                "The test " + test
                        + " reads the clock, and failed while this machine was too busy to give it its full time. Mark again when the machine is quieter, or with fewer --jobs.");
    }

    static Note referenceTooSlow(Task task) {
        return forStaff("On this machine the reference solution also misses the time limit of task " + task.id()
                + ". Raise the limit, or mark on a faster machine.");
    }

    /** For checks that failed for want of something that the student's own machine has. */
    static List<Note> ofLacks(PartRun run, Toolchain toolchain) {
        return run.checks().stream()
                .flatMap(List::stream)
                .flatMap(check -> Stream.ofNullable(check.message()))
                .flatMap(message -> toolchain.lackBehind(message).stream())
                .distinct()
                .map(lack -> forStaff("This code may work on the student's own machine. " + lack))
                .toList();
    }

    private static Note killed(String when) {
        return forStaff("The code was killed " + when
                + ", each time that it was tried. If this machine was short of memory, mark again with fewer --jobs.");
    }

    private static Note forStaff(String message) {
        return Note.of(Note.Kind.INFO, message).forStaff();
    }
}
