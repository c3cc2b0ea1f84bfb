package marker.server.watch;

import java.time.Instant;
import java.util.List;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Members;
import marker.course.deadline.Timetable;

/**
 * An assignment of the course in force.
 *
 * @param closings each time at which somebody's work stops being on time, or stops being taken, in order
 */
public record ServedAssignment(
        CourseAssignment setting,
        AssignmentMarkers scheme,
        Members members,
        Timetable timetable,
        List<Instant> closings) {
    ServedAssignment(CourseAssignment setting, AssignmentMarkers scheme, Members members, Timetable timetable) {
        this(setting, scheme, members, timetable, timetable.moments());
    }

    public String id() {
        return scheme.assignment().id();
    }

    public String title() {
        return scheme.assignment().title();
    }
}
