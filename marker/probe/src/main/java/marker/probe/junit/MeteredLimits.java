package marker.probe.junit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import marker.probe.Tests;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** What a test calls in place of its own time limits, when it runs again for the marker to measure it from outside. */
public final class MeteredLimits {
    private static volatile @Nullable Tests reports;

    private MeteredLimits() {}

    /** Null while the tests keep their own limits. */
    static void reportTo(@Nullable Tests tests) {
        reports = tests;
    }

    static Map<String, String> settings() {
        return reports == null ? Map.of() : Map.of("junit.jupiter.execution.timeout.mode", "disabled");
    }

    public static void begin(long millis) {
        requireNonNull(reports).limit(Math.max(1, millis));
    }

    public static void end() {
        requireNonNull(reports).limit(0);
    }

    public static void assertTimeout(Duration limit, Executable code) throws Throwable {
        begin(limit.toMillis());
        try {
            code.execute();
        } finally {
            end();
        }
    }

    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code) throws Throwable {
        begin(limit.toMillis());
        try {
            return code.get();
        } finally {
            end();
        }
    }
}
