package marker.server.web;

import java.util.List;
import marker.server.page.LiveState;
import org.jspecify.annotations.Nullable;

/**
 * What a student's page shows around the report.
 *
 * @param notices what the reader must know before the report
 * @param earlierChanges the changes of the final mark before the last, which has a notice; newest first
 * @param home what to call the link's main report, on the page of one push; null on the main page
 * @param noReport what stands in place of the report if there is none
 * @param pushes newest first
 */
public record StudentView(
        String title,
        String names,
        LiveState state,
        List<Fact> facts,
        List<Notice> notices,
        List<String> earlierChanges,
        @Nullable String home,
        String noReport,
        String jsonLink,
        List<Push> pushes) {
    /** The tone is a class of the stylesheet. */
    public record Tag(String text, String tone) {}

    public record Fact(String name, String text, List<Tag> tags) {}

    public record Link(String text, String address) {}

    public record Notice(
            String id, String lead, String text, @Nullable Link link) {
        Notice(String id, String lead, String text) {
            this(id, lead, text, null);
        }
    }

    public record Push(
            String time,
            String commit,
            String link,
            @Nullable String mark,
            String outOf,
            String outcome,
            List<Tag> tags,
            boolean shown) {}
}
