package marker.course.download;

import java.time.Instant;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import org.jspecify.annotations.Nullable;

/** One thing that a reading showed of one student. */
sealed interface Event {
    Instant seenAt();

    /** Their work is in the kept zip of that name. */
    record Work(Instant seenAt, String download, Owner owner) implements Event {}

    /**
     * Their row of a worksheet.
     *
     * @param time null if the row has none that can be read
     * @param isUnusual whether the status begins otherwise than that of most who have a time
     */
    record Row(Instant seenAt, WorksheetRow row, @Nullable TimeSpan time, boolean isUnusual) implements Event {
        MoodleStatus status() {
            return new MoodleStatus(row.status());
        }
    }

    /** Their time in the staff's list has changed. It is null if their row has been taken out. */
    record Listed(Instant seenAt, @Nullable Instant time) implements Event {}
}
