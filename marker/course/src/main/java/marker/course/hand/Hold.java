package marker.course.hand;

import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;

/** Whether a release passes one student by. */
public record Hold(boolean held) {
    public static final Kind<Hold> KIND = new Kind<>("hold", Hold.class);

    public static boolean isOn(Standing standing, String assignment, String student) {
        return standing.content(KIND, Scope.of(assignment, student))
                .filter(Hold::held)
                .isPresent();
    }

    @Override
    public String toString() {
        return held ? "held back" : "no longer held back";
    }
}
