package marker.server.store;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Feedback on one assignment at one commit.
 *
 * @param files a digest of the assignment's files in that commit; empty if they could not be read
 * @param scheme a digest of the scheme and the repository's students when the job was made
 * @param announced whether the host may have been told that it is pending
 */
public record Job(
        long id,
        String repository,
        String assignment,
        String commit,
        String files,
        String scheme,
        Cause cause,
        State state,
        Instant pushedAt,
        Instant queuedAt,
        @Nullable BigDecimal mark,
        @Nullable BigDecimal outOf,
        boolean announced,
        @Nullable Long checkRun) {
    /** In place of a digest of the files, when files under other names counted too. */
    public static final String ANY_FILE = "*";

    public enum Cause {
        WEBHOOK,
        SWEEP,
        /** The same files again, after an edit of the scheme. It uses up no ration. */
        REMARK
    }

    public enum State {
        WAITING,
        MARKED,
        FAILED,
        REPLACED
    }

    public boolean hasFullMarks() {
        return mark != null && outOf != null && mark.compareTo(outOf) == 0;
    }
}
