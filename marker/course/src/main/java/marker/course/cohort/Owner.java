package marker.course.cohort;

import marker.course.student.StudentId;
import marker.engine.result.Note;

/**
 * Whose work a download says that something is.
 *
 * @param name a student's or a group's; for a plain folder, the id
 * @param number the one that Moodle or Canvas gave them; empty if there is none
 * @param late whether Canvas labels the work so
 * @param upload Canvas's id for the newest file, which is higher for a later one; 0 if there is none
 */
public record Owner(StudentId id, Site site, String name, String number, boolean late, long upload) {
    /** What the work comes with if Canvas labels it late. A course, which has a deadline to go by, says more. */
    public static final Note LATE_WITH_NO_DEADLINE = Note.of(
                    Note.Kind.INFO, "Canvas says that this submission was late. This mark includes no penalty.")
            .forStaff();

    public enum Site {
        MOODLE,
        CANVAS,
        /** Staff named the folder. */
        NONE
    }
}
