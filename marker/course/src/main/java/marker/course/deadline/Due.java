package marker.course.deadline;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import marker.course.coursefile.LatePolicy;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * When one student must push some tasks.
 *
 * @param time after any extension and late days
 * @param extended by an extension, or by late days
 * @param late null if late work does not count
 * @param lateDays how many of the budget were spent on it
 */
public record Due(
        List<String> tasks,
        ZonedDateTime time,
        boolean extended,
        Duration grace,
        @Nullable LatePolicy late,
        int lateDays) {
    public Due {
        tasks = List.copyOf(tasks);
    }

    Due extendedTo(ZonedDateTime later) {
        return new Due(tasks, later, true, grace, late, lateDays);
    }

    /** With that many more late days spent. */
    Due after(int days) {
        return days == 0 ? this : new Due(tasks, time.plusDays(days), true, grace, late, lateDays + days);
    }

    /** The last moment that is on time. */
    public Instant cutoff() {
        return endOfDay(0);
    }

    /** Days are the calendar's, so one lasts 23 or 25 hours when the clocks change. */
    Instant endOfDay(int daysLate) {
        return time.plusDays(daysLate).toInstant().plus(grace);
    }

    /** Counts each day begun. */
    public int daysLate(Instant at) {
        Instant second = at.truncatedTo(ChronoUnit.SECONDS);
        int days = (int) Math.max(0, Duration.between(cutoff(), second).toDays() - 1);
        while (second.isAfter(endOfDay(days))) {
            days++;
        }
        return days;
    }

    /** The end of the days in which late work is taken, where they have one; otherwise the cut-off. */
    public Instant closes() {
        return endOfDay(late == null ? 0 : requireNonNullElse(late.days(), 0));
    }

    /** Whether work that is pushed then can count, on time or late. */
    public boolean takesWorkAt(Instant at) {
        return daysLate(at) == lastLateDay(at);
    }

    /** Such as "5 minutes". */
    public String graceInWords() {
        long seconds = grace.toSeconds();
        return seconds % 60 == 0 ? Wording.count(seconds / 60, "minute") : Wording.count(seconds, "second");
    }

    /** The last late day that has begun and on which work is taken; 0 if there is none. */
    int lastLateDay(Instant now) {
        return late == null ? 0 : Math.min(daysLate(now), requireNonNullElse(late.days(), Integer.MAX_VALUE));
    }
}
