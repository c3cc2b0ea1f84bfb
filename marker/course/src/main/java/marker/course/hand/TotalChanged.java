package marker.course.hand;

import marker.course.action.Kind;

/** Says that the table of overrides has a new row for a student, so that their report is written again even after a crash. */
public record TotalChanged(boolean withdrawn) {
    public static final Kind<TotalChanged> KIND = new Kind<>("total-changed", TotalChanged.class);
}
