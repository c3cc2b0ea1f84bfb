package marker.server.hook;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a webhook says of one ref. It holds no address: only the roster says where to fetch from.
 *
 * @param repository such as {@code owner/name}; on GitLab it may have more segments
 * @param pushedAt by the host's clock; GitLab and Gitea do not say
 * @param repositoryId 0 if the webhook does not say
 */
public record PushEvent(
        String repository,
        String ref,
        String before,
        String after,
        @Nullable String defaultBranch,
        @Nullable Instant pushedAt,
        @Nullable String delivery,
        @Nullable String actor,
        long repositoryId) {
    public static final String BRANCHES = "refs/heads/";
    public static final String NO_COMMIT = "0".repeat(40);

    public boolean isToBranch() {
        return ref.startsWith(BRANCHES);
    }

    public boolean isDeletion() {
        return after.matches("0+");
    }
}
