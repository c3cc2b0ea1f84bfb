package marker.course.action;

/**
 * What an action is about. A later action of the same kind and scope takes its place.
 *
 * @param assignment empty for the whole course
 * @param student empty for the whole class
 * @param subject such as a task's id; empty if the kind needs none
 */
public record Scope(String assignment, String student, String subject) {
    public static Scope of(String assignment) {
        return new Scope(assignment, "", "");
    }

    public static Scope of(String assignment, String student) {
        return new Scope(assignment, student, "");
    }
}
