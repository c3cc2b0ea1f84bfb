package marker.course.coursefile;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where an assignment's students and their work come from. The students are those of a roster, or else of an
 * organisation or a download.
 *
 * @param repositories a pattern that makes each repository's address from the roster's columns
 * @param prefix what the names of the organisation's repositories start with
 * @param uploads null unless students upload their work to the server
 * @param download null unless they hand it in somewhere else
 * @param distributed whether {@code marker distribute} makes the repositories
 */
public record Enrolment(
        @Nullable Path roster,
        @Nullable String repositories,
        @Nullable String organisation,
        String prefix,
        @Nullable Uploads uploads,
        @Nullable Download download,
        boolean distributed) {

    /** Whether students push to repositories of their own. */
    public boolean usesGit() {
        return uploads == null && download == null;
    }

    /** Whether both are sure to have the same students. */
    public boolean hasTheStudentsOf(Enrolment other) {
        return roster == null ? equals(other) : roster.equals(other.roster);
    }
}
