package marker.course.handout;

import java.util.List;
import marker.course.action.Kind;

/**
 * Every version of an assignment's kit that was handed out.
 *
 * @param commits oldest first; each is the parent of the next
 * @param salt a secret from which each repository's description is made, so that one made by others cannot pass for it
 */
public record Handouts(List<String> commits, String salt) {

    public static final Kind<Handouts> KIND = new Kind<>("handouts", Handouts.class);

    /** A correction is offered on the branch of this name and the version's number. */
    public static final String BRANCH = "handout-";

    public Handouts {
        commits = List.copyOf(commits);
    }

    public String newest() {
        return commits.get(commits.size() - 1);
    }

    @Override
    public String toString() {
        return "Version " + commits.size() + " of the kit handed out";
    }
}
