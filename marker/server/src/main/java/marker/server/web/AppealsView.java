package marker.server.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The appeals on a final report's page.
 *
 * @param terms until when the student may ask
 * @param tasks those that they may ask about now
 */
public record AppealsView(String terms, List<Task> tasks, List<Request> requests, Typed typed) {

    public record Task(String id, String name) {}

    /** The answer is null until there is one. */
    public record Request(
            String task,
            String askedAt,
            String text,
            @Nullable Answer answer) {}

    public record Answer(String at, String outcome, String text) {}

    /** What the student sent, and why it was refused. */
    public record Typed(String task, String text, String refusal) {
        static final Typed NOTHING = new Typed("", "", "");
    }
}
