package marker.course.download;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import marker.course.coursefile.WrittenTime;

/** All the moments that a written time can stand for: a whole minute if it has no seconds, and more if the clocks change. */
public record TimeSpan(Instant first, Instant last) {
    static TimeSpan of(Instant exact) {
        return new TimeSpan(exact, exact);
    }

    static TimeSpan of(WrittenTime time, ZoneId zone) {
        ZoneId own = time.offset() == null ? zone : time.offset();
        LocalDateTime start = time.date().atStartOfDay().plus(requireNonNullElse(time.timeOfDay(), Duration.ZERO));
        // A spreadsheet adds :00 to a time that had no seconds.
        long more = time.timeOfDay() == null ? Duration.ofDays(1).toSeconds() - 1 : start.getSecond() == 0 ? 59 : 0;
        return new TimeSpan(
                start.atZone(own).withEarlierOffsetAtOverlap().toInstant(),
                start.plusSeconds(more).atZone(own).withLaterOffsetAtOverlap().toInstant());
    }
}
