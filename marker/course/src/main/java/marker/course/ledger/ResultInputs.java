package marker.course.ledger;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * What a result came from, so that a change of mark can be explained.
 *
 * @param repository as {@code RemoteAddress.key()} names it, if the work came from one
 * @param scheme the marker's fingerprint
 * @param checks the same without marks and weights
 * @param work a digest of the files that were marked
 */
public record ResultInputs(@Nullable String repository, String scheme, String checks, String work) {
    /** That of a report which was in the folder before its ledger was. */
    public static final ResultInputs UNKNOWN = new ResultInputs(null, "", "", "");

    public ResultInputs(@Nullable String repository, String scheme, String work) {
        this(repository, scheme, scheme, work);
    }

    /**
     * Whether two names are of one repository. A local one that has gone from its old path, and has the same last two
     * names at its new one, was moved with the course's folder.
     */
    public static boolean sameRepository(String then, String now) {
        return then.equals(now)
                || (then.startsWith("/")
                        && now.startsWith("/")
                        && lastTwoNames(then).equals(lastTwoNames(now))
                        && !new File(then).exists()
                        && !new File(then + ".git").exists());
    }

    /** Whether both are known, and are two repositories. */
    static boolean differ(@Nullable String then, @Nullable String now) {
        return then != null && now != null && !sameRepository(then, now);
    }

    private static String lastTwoNames(String path) {
        return path.substring(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1);
    }
}
