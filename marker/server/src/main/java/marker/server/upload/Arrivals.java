package marker.server.upload;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import marker.common.Threads;

/** Gives each upload its time, and knows which are still on their way to the disk, so that no deadline is marked without them. */
public final class Arrivals {
    private final Clock clock;
    private final List<Arrival> unstored = new ArrayList<>();
    private long count;

    record Arrival(long number, String repository, Instant time) {}

    public Arrivals(Clock clock) {
        this.clock = clock;
    }

    /** Whether every upload that arrived before that time has been stored or refused. */
    public synchronized boolean areSettledBefore(Instant time) {
        return unstored.stream().noneMatch(arrival -> arrival.time().isBefore(time));
    }

    /** Returns when those that came before it for the same repository are settled, so that a late one cannot overtake one in time. */
    synchronized Arrival arrive(String repository) {
        Arrival arrival = new Arrival(++count, repository, clock.instant().truncatedTo(ChronoUnit.MILLIS));
        unstored.add(arrival);
        try {
            while (unstored.stream()
                    .anyMatch(other -> other.number() < arrival.number()
                            && other.repository().equals(repository))) {
                wait();
            }
        } catch (InterruptedException e) {
            settle(arrival);
            throw Threads.interrupted(e);
        }
        return arrival;
    }

    synchronized void settle(Arrival arrival) {
        unstored.remove(arrival);
        notifyAll();
    }
}
