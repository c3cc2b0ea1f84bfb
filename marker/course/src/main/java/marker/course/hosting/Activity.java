package marker.course.hosting;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change to a branch, timed by the host's clock.
 *
 * @param type such as {@code push}, {@code force_push}, {@code branch_creation} or {@code pr_merge}
 */
public record Activity(
        long id,
        String ref,
        String before,
        String after,
        Instant timestamp,
        String type,
        @Nullable String actor) {
    public boolean isDeletion() {
        return type.equals("branch_deletion") || after.matches("0+");
    }
}
