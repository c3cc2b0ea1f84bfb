package marker.engine.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import marker.engine.assignment.Task;
import marker.engine.result.CheckResult;

/** From verdicts to marks, in exact decimals. */
final class Scoring {
    private static final int DECIMAL_PLACES = 4;

    private Scoring() {}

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
            BigDecimal weight = task.checks().get(i).weight();
            all = all.add(weight);
            passed = results.get(i).passed() ? passed.add(weight) : passed;
        }
        return task.marks()
                .multiply(passed)
                .divide(all, DECIMAL_PLACES, RoundingMode.HALF_UP)
                .min(task.marks());
    }
}
