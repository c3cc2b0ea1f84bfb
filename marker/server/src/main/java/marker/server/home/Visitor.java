package marker.server.home;

import java.util.Optional;
import marker.course.deadline.Member;
import marker.course.student.StudentId;
import marker.server.store.Homes;
import marker.server.watch.CourseInForce;
import marker.server.watch.Enrolled;
import marker.server.watch.ServedAssignment;

/**
 * The student whose home page a request is for.
 *
 * @param token as the address has it: that of their link, or {@link Visitors#SIGNED_ON}
 * @param check what a form must send back to show that it is from the student's own page; empty where the address shows that
 */
public record Visitor(CourseInForce course, Enrolled student, String token, String check) {

    public StudentId id() {
        return student.id();
    }

    /** Empty if the assignment is not set for them. */
    public Optional<Member> memberIn(ServedAssignment assignment) {
        return student.in(assignment);
    }

    /** Of the home page, from the server's root. */
    public String path() {
        return Homes.path(token);
    }

    /** For a form that posts to this address, which is relative and has no query. */
    public String action(String address) {
        return check.isEmpty() ? address : address + "?" + Visitors.CHECK + "=" + check;
    }

    /** The token and the check are secrets. */
    @Override
    public String toString() {
        return id().toString();
    }
}
