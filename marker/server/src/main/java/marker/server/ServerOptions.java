package marker.server;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;

/**
 * All that a server takes from outside its course file.
 *
 * @param port 0 for any that is free
 * @param slowAfter the least time that a job runs before it counts as slow
 * @param environment holds the secrets
 */
public record ServerOptions(
        Path courseFile,
        Path out,
        String host,
        int port,
        int jobs,
        Duration slowAfter,
        Map<String, String> environment,
        Function<Mode, Overrides> overrides,
        Function<Assignment, Marker> markers,
        Consumer<String> log,
        Clock clock) {
    public static final Duration USUAL_SLOW_AFTER = Duration.ofSeconds(5);

    /** A worker goes on with a job that is taken back, so setting one aside would only have it marked twice. */
    public static final Duration SLOW_AFTER_WITH_WORKERS = Duration.ofDays(1);

    @Override
    public String toString() {
        return "a server for " + courseFile;
    }
}
