package marker.server.push;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The repositories to look at again before the next sweep. */
final class RetrySchedule {
    private final Map<String, Instant> times = new HashMap<>();

    synchronized void add(String repository, Instant time) {
        times.merge(repository, time, (one, other) -> one.isBefore(other) ? one : other);
    }

    synchronized List<String> takeDue(Instant now) {
        List<String> due = times.entrySet().stream()
                .filter(entry -> !entry.getValue().isAfter(now))
                .map(Map.Entry::getKey)
                .toList();
        due.forEach(times::remove);
        return due;
    }
}
