package marker.course.hand;

import java.math.BigDecimal;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.report.Marks;

/**
 * How one assignment is marked by hand.
 *
 * @param tolerance by how much two markers may differ on a task, with the first one's mark standing
 */
public record MarkingSettings(boolean anonymous, BigDecimal tolerance) {
    public static final Kind<MarkingSettings> KIND = new Kind<>("marking-settings", MarkingSettings.class);

    public static MarkingSettings of(Standing standing, String assignment) {
        return standing.content(KIND, Scope.of(assignment)).orElse(new MarkingSettings(false, BigDecimal.ZERO));
    }

    @Override
    public String toString() {
        return (anonymous ? "anonymous" : "with names") + ", and markers may differ by " + Marks.text(tolerance);
    }
}
