package marker.server.host;

import java.util.List;
import marker.course.github.CheckRun;

/**
 * What is said on a commit, in terms that suit any host.
 *
 * @param name tells this assignment's answer from others on the commit
 * @param headline one line of plain text
 * @param summary Markdown
 */
public record CommitPost(
        State state, String name, String headline, String link, String summary, List<CheckRun.Annotation> annotations) {
    public enum State {
        PENDING,
        FULL_MARKS,
        MARKS_LOST,
        /** The marker's own failure. */
        NOT_MARKED,
        REPLACED
    }
}
