package marker.engine.assignment;

import java.nio.file.Path;
import java.time.Duration;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What the command line changes in a scheme.
 *
 * @param fixtures a folder whose files stand in for the fixtures of the same name
 */
public record Overrides(
        Mode mode, @Nullable Path fixtures, @Nullable Duration timeLimit) {
    public static final Overrides NONE = new Overrides(Mode.FINAL, null, null);
}
