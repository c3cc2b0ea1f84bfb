package marker.server.home;

import java.util.List;
import marker.server.page.LiveState;
import marker.server.upload.Receipt;
import marker.server.web.StudentView;
import org.jspecify.annotations.Nullable;

/**
 * What the page of one upload shows.
 *
 * @param newer whether a later upload has been made
 * @param feedback where it is; null if there is none to see yet
 */
public record ReceiptView(
        String title,
        String name,
        Receipt receipt,
        List<StudentView.Fact> facts,
        boolean newer,
        LiveState state,
        StudentView.Link home,
        StudentView.@Nullable Link feedback) {}
