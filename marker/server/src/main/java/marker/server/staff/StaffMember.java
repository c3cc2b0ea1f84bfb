package marker.server.staff;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import marker.course.review.StaffList;

/**
 * A member of staff who has been let in.
 *
 * @param formToken what each of their changes must carry, since another site cannot know it
 */
public record StaffMember(String name, StaffList.Role role, String formToken) {
    /** Only inside a handler that {@link StaffSessions} guards. */
    public static StaffMember of(Context context) {
        return requireNonNull(context.attribute(StaffMember.class.getName()));
    }

    public boolean isLecturer() {
        return role == StaffList.Role.LECTURER;
    }

    void setIn(Context context) {
        context.attribute(StaffMember.class.getName(), this);
    }
}
