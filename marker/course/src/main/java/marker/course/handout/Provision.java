package marker.course.handout;

import java.util.List;

/**
 * What marking must know of a repository that was handed out.
 *
 * @param handouts the commits of its kit, oldest first, which are not the student's work
 * @param outOfReach whether no student's account has been given access to it
 */
public record Provision(List<String> handouts, boolean outOfReach) {

    /** For a repository that the marker did not make. */
    public static final Provision NONE = new Provision(List.of(), false);
}
