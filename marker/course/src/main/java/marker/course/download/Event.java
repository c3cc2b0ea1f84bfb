package marker.course.download;

import java.time.Instant;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import org.jspecify.annotations.Nullable;

/** One thing that a reading showed of one student. */
sealed interface Event {
    Instant seenAt();

    /** @param download the name of the kept zip */
    record Work(Instant seenAt, String download, Owner owner) implements Event {}

    /**
     * @param time null if the row has none that can be read
     * @param isUnusual whether the status begins otherwise than that of most who have a time
     */
    record Row(Instant seenAt, WorksheetRow row, @Nullable TimeSpan time, boolean isUnusual) implements Event {
        MoodleStatus status() {
            return new MoodleStatus(row.status());
        }
    }

    /** @param time null if the student's row has been taken out of the list */
    record Listed(Instant seenAt, @Nullable Instant time) implements Event {}
}
