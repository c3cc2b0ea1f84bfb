package marker.course.ledger;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Evidence of where a branch stood at some time.
 *
 * @param repository as {@code RemoteAddress.key()} names it
 * @param ref in full, such as {@code refs/heads/main}
 * @param before the tip until then: all zeros if the branch was new, and null if that is not known
 * @param commit the tip from then on; null, or all zeros, if the branch was deleted
 * @param event the source's own id for it, such as a delivery's
 */
public record Push(
        String repository,
        String ref,
        @Nullable String before,
        @Nullable String commit,
        Instant at,
        Source source,
        @Nullable String event,
        @Nullable String actor) {

    public enum Source {
        /** The host's own log. */
        ACTIVITY,
        WEBHOOK,
        /** Received by the server, on a student's home page. */
        UPLOAD,
        /** Seen by {@code marker snapshot}. */
        SNAPSHOT,
        /** Seen while marking. */
        FETCH
    }

    public Push {
        commit = isZeros(commit) ? null : commit;
        at = at.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Where the marker itself saw a branch. It cannot tell who pushed, or what was there before. */
    public static Push seen(String repository, String ref, @Nullable String commit, Instant at, Source source) {
        return new Push(repository, ref, null, commit, at, source, null, null);
    }

    /** Whether the time is that of the push itself, and not just one by which it had happened. */
    public boolean isTimed() {
        return source == Source.ACTIVITY || source == Source.WEBHOOK || source == Source.UPLOAD;
    }

    public boolean createdTheBranch() {
        return isZeros(before);
    }

    private static boolean isZeros(@Nullable String id) {
        return id != null && id.chars().allMatch(c -> c == '0');
    }
}
