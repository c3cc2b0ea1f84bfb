package marker.engine.result;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The note whose detail defines the names that a part's checks use. Stored reports are read by its words. */
public final class DefinitionsNote {
    private static final String BEFORE = "To try a check";
    private static final String AFTER = " yourself, first define the names that it uses.";
    private static final Pattern MESSAGE =
            Pattern.compile(Pattern.quote(BEFORE) + "(?: of (.*))?" + Pattern.quote(AFTER));

    private DefinitionsNote() {}

    /** The file is empty for a part that is a project. */
    public static Note of(String file, String definitions) {
        return Note.of(Note.Kind.INFO, BEFORE + (file.isEmpty() ? "" : " of " + file) + AFTER)
                .withDetail(definitions);
    }

    /** The part's file, if the message is such a note's. */
    public static Optional<String> fileIn(String message) {
        Matcher words = MESSAGE.matcher(message);
        return words.find() ? Optional.of(requireNonNullElse(words.group(1), "")) : Optional.empty();
    }
}
