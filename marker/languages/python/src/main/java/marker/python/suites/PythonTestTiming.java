package marker.python.suites;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.TestTiming;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.TestEvent;

/** The marker's limits take the place of pytest-timeout's. Tests run in the order of their file, and may share its variables. */
final class PythonTestTiming implements TestTiming, TestTiming.OwnLimit {
    private static final Pattern CLOCK =
            Pattern.compile("\\b(time\\.time|perf_counter|monotonic|timeit|setitimer|signal\\.alarm)");

    @Override
    public Optional<OwnLimit> ownLimitMissedIn(TestEvent event) {
        return Optional.empty();
    }

    @Override
    public OwnLimit unknownLimit() {
        return this;
    }

    @Override
    public boolean readsTheClock(String source) {
        return CLOCK.matcher(source).find();
    }

    @Override
    public boolean areOrdered(String source) {
        return true;
    }

    @Override
    public Duration limit() {
        return Duration.ZERO;
    }

    @Override
    public List<BinaryFile> metered(List<BinaryFile> files) {
        return files;
    }
}
