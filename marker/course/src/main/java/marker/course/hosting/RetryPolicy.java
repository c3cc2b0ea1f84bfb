package marker.course.hosting;

import java.time.Duration;

/**
 * How hard a call tries before it fails.
 *
 * @param longestWait a limit that asks for more than this fails the call at once
 */
public record RetryPolicy(int tries, Duration longestWait, Sleeper sleeper) {
    /** For a command, which would rather wait out a limit than fall back on something less sure. */
    public static final RetryPolicy WAITING =
            new RetryPolicy(4, Duration.ofMinutes(61), time -> Thread.sleep(time.toMillis()));

    /** For a caller that keeps its own list of what to try again. */
    public static final RetryPolicy NONE = new RetryPolicy(1, Duration.ZERO, time -> {});

    @FunctionalInterface
    public interface Sleeper {
        void sleep(Duration time) throws InterruptedException;
    }
}
