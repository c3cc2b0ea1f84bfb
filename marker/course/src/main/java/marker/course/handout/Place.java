package marker.course.handout;

import marker.course.action.Kind;

/**
 * Which repository holds a student's work on an assignment, whether or not they can reach it yet.
 *
 * @param owner that of the {@link MadeRepository}
 */
public record Place(String owner) {

    public static final Kind<Place> KIND = new Kind<>("place", Place.class);

    @Override
    public String toString() {
        return "Given the repository of " + owner;
    }
}
