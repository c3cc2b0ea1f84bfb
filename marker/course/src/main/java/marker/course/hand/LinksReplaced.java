package marker.course.hand;

import marker.course.action.Kind;

/** Staff ended a student's links to their home page and their reports. It holds no link. */
public record LinksReplaced(boolean replaced) {
    public static final Kind<LinksReplaced> KIND = new Kind<>("links", LinksReplaced.class);

    @Override
    public String toString() {
        return "replaced";
    }
}
