package marker.server.queue;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * How often one repository gets feedback on one assignment.
 *
 * @param every the least time between two
 * @param perDay the most in one calendar day
 */
public record FeedbackLimit(Duration every, int perDay, ZoneId zone) {
    /** No ration looks further back than this. */
    public static final Duration MEMORY = Duration.ofDays(8);

    public boolean limits() {
        return !every.isZero() || perDay < Integer.MAX_VALUE;
    }

    /** When the next feedback is allowed, given the times of the earlier ones. */
    public Instant next(List<Instant> earlier, Instant now) {
        Instant next = earlier.stream()
                .map(time -> time.plus(every))
                .filter(now::isBefore)
                .max(Instant::compareTo)
                .orElse(now);
        ZonedDateTime day = next.atZone(zone).toLocalDate().atStartOfDay(zone);
        long used =
                earlier.stream().filter(time -> !time.isBefore(day.toInstant())).count();
        return used < perDay
                ? next
                : day.toLocalDate().plusDays(1).atStartOfDay(zone).toInstant();
    }
}
