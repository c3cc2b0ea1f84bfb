package marker.engine.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Rules;
import marker.engine.assignment.Task;
import marker.engine.result.CheckResult;
import marker.engine.result.Deduction;
import marker.engine.result.TaskResult;

/** From verdicts to marks, in exact decimals. */
public final class Scoring {
    private static final int DECIMAL_PLACES = 4;

    private Scoring() {}

    /** The same verdicts under these tasks' marks and weights. A task that the suite gave changes only with its tests, so it stays. */
    public static List<TaskResult> rescored(Assignment scheme, List<TaskResult> earlier) {
        List<Task> left = new ArrayList<>(scheme.tasks());
        List<TaskResult> results = new ArrayList<>();
        for (TaskResult result : earlier) {
            Optional<Task> task = left.stream()
                    .filter(other -> other.hasItsId()
                            ? other.id().equals(result.id())
                            : other.title().equals(result.title()))
                    .findFirst();
            task.ifPresent(left::remove);
            results.add(scheme.manualTasks().stream()
                    .filter(manual -> manual.id().equals(result.id()))
                    .findFirst()
                    .map(manual -> ManualWork.unmarked(manual, scheme.mode()))
                    .or(() -> task.map(own -> rescored(own, result)))
                    .orElse(result));
        }
        return results;
    }

    /** A rule costs its marks once, however often and in however many parts it is broken. */
    public static List<Deduction> deductions(Rules rules, List<PartResult> parts) {
        return parts.stream()
                .filter(part -> rules.penalty() == Rules.Penalty.DEDUCT)
                .flatMap(part -> part.brokenRules().stream())
                .distinct()
                .map(rule -> new Deduction(
                        rule,
                        rules.deduction(),
                        parts.stream()
                                .filter(part -> part.brokenRules().contains(rule))
                                .flatMap(part -> part.tasks().stream().map(TaskResult::id))
                                .toList()))
                .toList();
    }

    private static TaskResult rescored(Task task, TaskResult earlier) {
        return new TaskResult(
                earlier.id(),
                earlier.title(),
                earlier.mark() == null ? null : markFor(task, earlier.checks()),
                task.marks(),
                earlier.checks(),
                earlier.explanation(),
                earlier.output(),
                earlier.outputTruncated());
    }

    static BigDecimal markFor(Task task, List<CheckResult> results) {
        if (results.isEmpty()) {
            return BigDecimal.ZERO;
        } else if (results.stream().allMatch(CheckResult::passed)) {
            return task.marks();
        } else if (!task.weighted()) {
            return BigDecimal.ZERO;
        }
        BigDecimal passed = BigDecimal.ZERO;
        BigDecimal all = BigDecimal.ZERO;
        for (int i = 0; i < results.size(); i++) {
            // The tests of a task that the scheme lists weigh the same, and are not known until the reference has run.
            BigDecimal weight = task.checks().isEmpty()
                    ? BigDecimal.ONE
                    : task.checks().get(i).weight();
            all = all.add(weight);
            passed = results.get(i).passed() ? passed.add(weight) : passed;
        }
        return task.marks()
                .multiply(passed)
                .divide(all, DECIMAL_PLACES, RoundingMode.HALF_UP)
                .min(task.marks());
    }
}
