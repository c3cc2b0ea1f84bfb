package marker.jvm.suites;

import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.StreamHolders;
import marker.engine.language.TestTiming;
import marker.protocol.wire.TestEvent;

/** Time limits, clocks and fixed orders in tests on the JVM. */
final class JvmTestTiming implements TestTiming {
    private static final Pattern ORDERED = Pattern.compile("@(TestMethodOrder|FixMethodOrder|Order)\\b");

    private static final Pattern READS_THE_CLOCK =
            Pattern.compile("\\b(nanoTime|currentTimeMillis|Instant\\.now|Stop[wW]atch)\\b");

    @Override
    public Optional<OwnLimit> ownLimitMissedIn(TestEvent event) {
        return OwnTimeLimit.missedIn(event);
    }

    @Override
    public OwnLimit unknownLimit() {
        return OwnTimeLimit.NONE;
    }

    @Override
    public boolean readsTheClock(String source) {
        return READS_THE_CLOCK.matcher(source).find();
    }

    @Override
    public boolean areOrdered(String source) {
        return ORDERED.matcher(source).find();
    }

    @Override
    public Optional<StreamHolders> streamHolders() {
        return Optional.of(new KeptStreams());
    }
}
