package marker.engine.syntax;

import java.util.List;
import marker.engine.result.Note;
import marker.protocol.code.Span;

/**
 * A file's text as its author wrote it.
 *
 * @param place the path under which it runs, in a language whose files import each other by their paths
 */
public record SourceText(String path, String text, Grammar grammar, Lines lines, String place) {
    private static final int MAX_SHOWN_CHARS = 400;

    public SourceText(String path, String text, Grammar grammar) {
        this(path, text, grammar, new Lines(text), path);
    }

    public SourceText withText(String other) {
        return new SourceText(path, other, grammar).withPlace(place);
    }

    public SourceText withPlace(String other) {
        return new SourceText(path, text, grammar, lines, other);
    }

    public SourceText withPath(String other) {
        return new SourceText(other, text, grammar);
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public List<Token> tokens() {
        return tokens(new Span(0, text.length()));
    }

    public List<Token> tokens(Span span) {
        return grammar.tokens(text, span);
    }

    /** The same code on the same lines and columns. */
    public String withoutComments() {
        StringBuilder code = new StringBuilder();
        for (Token token : tokens()) {
            text.substring(code.length(), token.start())
                    .chars()
                    .forEach(c -> code.append(c == '\n' || c == '\t' ? (char) c : ' '));
            code.append(token.text());
        }
        return code.append('\n').toString();
    }

    /** Such as "line 3 of Sum.txt". */
    public String inWords(int offset) {
        return grammar.placeOf(this, offset).orElseGet(() -> "line " + lines.lineOf(offset)) + " of " + path;
    }

    /** A note that points at an offset. */
    public Note note(Note.Kind kind, String message, int offset) {
        int within = Math.max(0, Math.min(offset, text.length()));
        int line = lines.lineOf(within);
        String whole = lines.span(line).of(text);
        int column = lines.columnOf(within);
        int from = whole.length() <= MAX_SHOWN_CHARS ? 0 : Math.max(0, column - MAX_SHOWN_CHARS / 2);
        String shown = whole.substring(from, Math.min(whole.length(), from + MAX_SHOWN_CHARS));
        String placed = grammar.placeOf(this, within)
                .filter(place -> !message.contains(place))
                .map(place -> message + " See " + place + ".")
                .orElse(message);
        return new Note(kind, placed, path, line, column - from + 1, shown, null, false);
    }
}
