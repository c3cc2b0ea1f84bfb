package marker.server.home;

import java.util.List;
import marker.server.upload.UploadLimits;
import marker.server.web.StudentView.Fact;
import marker.server.web.StudentView.Link;
import marker.server.web.StudentView.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What a home page shows. Addresses are relative to it.
 *
 * @param lateDays the balance; empty if the course has no late days
 */
public record HomeView(String id, String name, String lateDays, boolean byLink, List<Card> cards) {

    /**
     * One assignment.
     *
     * @param mark the final one; empty unless the student may see it
     */
    public record Card(
            String anchor,
            String title,
            String mark,
            List<Link> links,
            List<Fact> facts,
            List<String> notices,
            RepositoryLinks.@Nullable Offer repository,
            @Nullable UploadForm upload,
            @Nullable LateDayForm lateDays) {}

    /**
     * The form and the receipts.
     *
     * @param expected the names of the files, as a sentence; empty if the assignment names none
     * @param ifSentNow how an upload would stand against the deadline; empty if it would be on time
     * @param uploads newest first
     */
    public record UploadForm(
            String action, String expected, UploadLimits limits, List<Tag> ifSentNow, List<Row> uploads) {}

    public record Row(String name, String address, String time, List<Tag> tags) {}

    /** {@code choices} is empty if nothing can be changed, and then {@code text} says why. */
    public record LateDayForm(String action, String text, int spent, List<Choice> choices) {}

    public record Choice(int days, String text) {}
}
