package marker.server.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a student's page shows around the report.
 *
 * @param notice why the link does not show all that its reader may expect; empty if it does
 * @param earlier whether one push was asked for, and not the latest report
 * @param pushes newest first
 */
public record StudentView(
        String title,
        String names,
        LiveState state,
        String notice,
        boolean earlier,
        String jsonLink,
        List<Push> pushes) {
    public record Push(
            String time,
            String commit,
            @Nullable String link,
            @Nullable String mark,
            String outOf,
            String outcome,
            boolean shown) {}
}
