package marker.server.upload;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Gives each upload its time, and knows which are still on their way to the disk, so that no deadline is marked without them. */
public final class Arrivals {
    private final Clock clock;
    private final List<Instant> unstored = new ArrayList<>();

    public Arrivals(Clock clock) {
        this.clock = clock;
    }

    /** Whether every upload that arrived before that time has been stored or refused. */
    public synchronized boolean areSettledBefore(Instant time) {
        return unstored.stream().noneMatch(time::isAfter);
    }

    synchronized Instant arrive() {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        unstored.add(now);
        return now;
    }

    synchronized void settle(Instant arrival) {
        unstored.remove(arrival);
    }
}
