package marker.engine.launcher;

import java.util.HashMap;
import java.util.Map;
import marker.common.MarkingException;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Makes results of the Launcher's events. A check has passed only if the Launcher reports a success for it. */
final class ResultListener implements TestExecutionListener {
    private final Map<UniqueId, ReportEntry> details = new HashMap<>();
    private final Map<UniqueId, Outcome> outcomes = new HashMap<>();
    private @Nullable Throwable failure;

    @Override
    public void reportingEntryPublished(TestIdentifier check, ReportEntry entry) {
        details.put(check.getUniqueIdObject(), entry);
    }

    @Override
    public void executionFinished(TestIdentifier finished, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElse(null);
        if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
            outcomes.put(finished.getUniqueIdObject(), Outcome.PASSED);
        } else if (thrown instanceof CheckEvents.Failure failed) {
            outcomes.put(finished.getUniqueIdObject(), failed.outcome());
        } else {
            failure = thrown;
        }
    }

    /** Throws the marker's own failure, if it had one. The Launcher only logs what goes wrong in a listener, so no check may be missing. */
    CheckResult of(UniqueId check) {
        if (failure instanceof RuntimeException own) {
            throw own;
        }
        ReportEntry entry = details.get(check);
        Outcome outcome = outcomes.get(check);
        if (entry == null || outcome == null) {
            throw new MarkingException(
                    "The JUnit Launcher gave no result for a check" + (failure == null ? "." : ": " + failure));
        }
        return CheckEvents.resultOf(entry, outcome);
    }
}
