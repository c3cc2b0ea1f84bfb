package marker.engine.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The marks that one broken rule costs.
 *
 * @param tasks the ids of the tasks of each part that breaks it
 */
public record Deduction(String rule, BigDecimal marks, List<String> tasks) {
    public Deduction {
        tasks = List.copyOf(tasks);
    }

    /** What can be taken from the marks that were earned, in turn, without going below zero. */
    public static List<Deduction> takenFrom(BigDecimal earned, List<Deduction> deductions) {
        List<Deduction> taken = new ArrayList<>();
        for (Deduction deduction : deductions) {
            BigDecimal marks = deduction.marks.min(earned.subtract(sumOf(taken)));
            if (marks.signum() > 0) {
                taken.add(new Deduction(deduction.rule, marks, deduction.tasks));
            }
        }
        return List.copyOf(taken);
    }

    public static BigDecimal sumOf(List<Deduction> deductions) {
        return deductions.stream().map(Deduction::marks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
