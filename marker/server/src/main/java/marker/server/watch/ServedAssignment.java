package marker.server.watch;

import java.time.Instant;
import java.util.List;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Members;
import marker.course.deadline.Timetable;

/**
 * An assignment of the course in force.
 *
 * @param membersVersion of what the ledger said of its students and their repositories when they were read
 */
public record ServedAssignment(
        CourseAssignment setting, AssignmentMarkers scheme, Members members, Timetable timetable, long membersVersion) {

    /** Each time at which somebody's work stops being on time, or stops being taken, in order. */
    public List<Instant> closings() {
        return timetable.moments();
    }

    public String id() {
        return scheme.assignment().id();
    }

    public String title() {
        return scheme.assignment().title();
    }
}
