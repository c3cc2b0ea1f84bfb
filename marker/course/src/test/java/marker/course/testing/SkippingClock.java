package marker.course.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;

/** It runs as the real one does, and a test can put it forward in place of waiting. */
public final class SkippingClock extends Clock {
    private final AtomicReference<Duration> ahead = new AtomicReference<>(Duration.ZERO);

    public void skip(Duration time) {
        ahead.accumulateAndGet(time, Duration::plus);
    }

    public void skipTo(Instant time) {
        skip(Duration.between(instant(), time));
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(ahead.get());
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("Courses bring their own time zones.");
    }
}
