package marker.server.web;

import java.util.List;
import marker.server.page.LiveState;
import org.jspecify.annotations.Nullable;

/** What the staff's first page shows. The failures and the queue are rows of cells. */
public record StaffView(
        LiveState state, List<Assignment> assignments, List<List<String>> failures, List<List<String>> queue) {
    public record Assignment(
            String title,
            String deadline,
            boolean released,
            String feedbackLink,
            @Nullable String finalLink,
            @Nullable String similarityLink) {}
}
