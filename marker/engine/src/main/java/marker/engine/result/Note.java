package marker.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * Something that was forgiven, missing, withheld or against the rules.
 *
 * @param file the path inside the submission
 * @param line counted from 1
 * @param column counted from 1, in UTF-16 units of {@code sourceLine}
 * @param sourceLine the text of that line
 * @param detail the compiler's own words, to be shown in a fixed-width font
 * @param needsStaff whether a person should look before the mark goes out
 */
public record Note(
        Kind kind,
        String message,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String sourceLine,
        @Nullable String detail,
        boolean needsStaff) {

    public enum Kind {
        FORGIVEN,
        MISSING,
        WITHHELD,
        RULE,
        INFO,
        ERROR
    }

    public static Note of(Kind kind, String message) {
        return new Note(kind, message, null, null, null, null, null, false);
    }

    public Note in(String path) {
        return new Note(kind, message, path, line, column, sourceLine, detail, needsStaff);
    }

    public Note withDetail(@Nullable String text) {
        return new Note(kind, message, file, line, column, sourceLine, text, needsStaff);
    }

    public Note forStaff() {
        return new Note(kind, message, file, line, column, sourceLine, detail, true);
    }
}
