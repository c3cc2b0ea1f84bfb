package marker.course.text;

import java.util.Locale;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** The words that pages, exports, logs and the terminal share. */
public final class Wording {
    private static final int SHORT_COMMIT = 10;

    private Wording() {}

    public static String of(Outcome outcome) {
        return switch (outcome) {
            case EXCEPTION -> "Threw an exception";
            case NOT_CALLABLE -> "Could not be called";
            case WITHHELD -> "Needs code that was left out";
            case EXITED -> "Ended the program";
            default -> sentenceCase(outcome);
        };
    }

    public static String of(Note.Kind kind) {
        return switch (kind) {
            case WITHHELD -> "Left out";
            case INFO -> "Note";
            default -> sentenceCase(kind);
        };
    }

    public static String of(Status status) {
        return sentenceCase(status);
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String percent(int part, int whole) {
        // Rounded down, so that 100% means everybody.
        return whole == 0 ? "–" : 100 * part / whole + "%";
    }

    public static String place(@Nullable String file, @Nullable Integer line) {
        if (file == null) {
            return line == null ? "" : "line " + line;
        }
        return VisibleText.oneLine(file) + (line == null ? "" : ":" + line);
    }

    public static String shortCommit(@Nullable String commit) {
        return commit == null ? "" : commit.substring(0, Math.min(commit.length(), SHORT_COMMIT));
    }

    private static String sentenceCase(Enum<?> value) {
        return value.name().charAt(0)
                + value.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
