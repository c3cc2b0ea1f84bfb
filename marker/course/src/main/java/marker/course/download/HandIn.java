package marker.course.download;

import java.time.Instant;
import java.util.List;
import marker.course.cohort.MoodleStatus;
import marker.course.cohort.Owner;
import marker.course.student.Student;
import org.jspecify.annotations.Nullable;

/**
 * One version of a student's work, with all that is known of when it came.
 *
 * @param seenAt when the marker first had it, so it was handed in by then
 * @param time null if nothing gives one
 * @param isTimedByStaff whether staff gave the time, and not the worksheet
 * @param status the worksheet's; empty if there is none
 * @param doubts why staff should check it, whatever the deadline
 * @param newerWork when the worksheet says that other work came, which is in no download
 */
public record HandIn(
        Student.Source files,
        Owner owner,
        Instant seenAt,
        @Nullable TimeSpan time,
        boolean isTimedByStaff,
        MoodleStatus status,
        List<String> doubts,
        @Nullable Instant newerWork) {}
