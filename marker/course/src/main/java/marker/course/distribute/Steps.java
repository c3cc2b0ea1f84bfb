package marker.course.distribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What was done for one repository, or in a dry run what would be. */
final class Steps {

    private final boolean dryRun;
    private final List<String> taken = new ArrayList<>();

    @FunctionalInterface
    interface Step {
        void take() throws IOException, Refused;
    }

    Steps(boolean dryRun) {
        this.dryRun = dryRun;
    }

    /** Every change to the host or the ledger goes through here or {@link #quietly}. */
    void take(String what, Step step) throws IOException, Refused {
        quietly(step);
        taken.add(what);
    }

    void quietly(Step step) throws IOException, Refused {
        if (!dryRun) {
            step.take();
        }
    }

    boolean isDryRun() {
        return dryRun;
    }

    List<String> taken() {
        return List.copyOf(taken);
    }
}
