package marker.engine.assignment;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** Checks that share some marks. */
public record Task(
        String id,
        String title,
        BigDecimal marks,
        boolean weighted,
        Duration timeLimit,
        long stackBytes,
        List<Code> tailRecursive,
        List<Check> checks) {

    Task forTrials(Duration limit) {
        return new Task(id, title, marks, weighted, limit, stackBytes, List.of(), checks);
    }

    Task visibleOnly() {
        return new Task(
                id,
                title,
                marks,
                weighted,
                timeLimit,
                stackBytes,
                tailRecursive,
                checks.stream().filter(check -> !check.hidden()).toList());
    }
}
