package marker.engine.marking;

import java.time.Duration;
import java.util.List;
import marker.engine.result.CheckResult;
import marker.engine.run.Printout;
import org.jspecify.annotations.Nullable;

/**
 * What came of one task's checks.
 *
 * @param ownChecks the results with the student's code alone
 * @param checks the results that count, which follow-through may have made better
 * @param time what it spent of its limit; in a suite, what its slowest test did
 * @param explanation why the two differ, if they do; in a suite, which failing functions its tests lean on
 */
record TaskRun(
        List<CheckResult> ownChecks,
        List<CheckResult> checks,
        String output,
        boolean outputTruncated,
        Duration time,
        @Nullable String explanation) {
    TaskRun(List<CheckResult> checks, Printout printout, Duration time) {
        this(checks, checks, printout.text(), printout.truncated(), time, null);
    }

    TaskRun with(List<CheckResult> better, String why) {
        return new TaskRun(ownChecks, better, output, outputTruncated, time, why);
    }
}
