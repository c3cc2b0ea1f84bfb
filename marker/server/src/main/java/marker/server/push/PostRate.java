package marker.server.push;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts the posts of the last minute, and any pause that the host has asked for. */
final class PostRate {
    private final Deque<Instant> recent = new ArrayDeque<>();
    private Instant pausedUntil = Instant.MIN;

    /** How many more posts fit just now. */
    int room(int postsAMinute, Instant now) {
        while (!recent.isEmpty() && recent.getFirst().isBefore(now.minus(Duration.ofMinutes(1)))) {
            recent.removeFirst();
        }
        return now.isBefore(pausedUntil) ? 0 : postsAMinute - recent.size();
    }

    void posted(Instant now) {
        recent.addLast(now);
    }

    void pauseUntil(Instant time) {
        pausedUntil = time;
    }
}
