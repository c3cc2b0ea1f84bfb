package marker.course.github;

import java.util.Locale;
import java.util.Map;
import marker.course.hosting.TextLimits;

/** The line beside a commit. Its description is made to fit: 140 characters, none of them beyond U+FFFF. */
public record CommitStatus(State state, String context, String description, String targetUrl) {
    private static final int MAX_DESCRIPTION = 140;

    public enum State {
        PENDING,
        SUCCESS,
        FAILURE,
        ERROR
    }

    public CommitStatus {
        description =
                TextLimits.characters(description.replaceAll("[^\\x{0}-\\x{FFFF}]|\\p{Cs}", "?"), MAX_DESCRIPTION);
    }

    public Map<String, String> body() {
        return Map.of(
                "state", state.name().toLowerCase(Locale.ROOT),
                "context", context,
                "description", description,
                "target_url", targetUrl);
    }
}
