package marker.engine.syntax;

import marker.engine.result.Note;

/** A file's text as its author wrote it. */
public record SourceText(String path, String text, Lines lines) {
    private static final int MAX_SHOWN_CHARS = 400;

    public SourceText(String path, String text) {
        this(path, text, new Lines(text));
    }

    /** A note that points at an offset. */
    public Note note(Note.Kind kind, String message, int offset) {
        int within = Math.max(0, Math.min(offset, text.length()));
        int line = lines.lineOf(within);
        String whole = lines.span(line).of(text);
        int column = lines.columnOf(within);
        int from = whole.length() <= MAX_SHOWN_CHARS ? 0 : Math.max(0, column - MAX_SHOWN_CHARS / 2);
        String shown = whole.substring(from, Math.min(whole.length(), from + MAX_SHOWN_CHARS));
        return new Note(kind, message, path, line, column - from + 1, shown, null, false);
    }
}
