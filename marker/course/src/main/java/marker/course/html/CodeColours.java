package marker.course.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marker.course.text.VisibleText;
import marker.engine.language.Languages;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Splits a file into lines of coloured pieces, with the lexer of its language. */
public final class CodeColours {
    /** {@code style} is a class of the stylesheet, or null for plain code. */
    public record Piece(String text, @Nullable String style) {}

    private static final int MOST_HANG = 3;

    private final List<List<Piece>> lines = new ArrayList<>();
    private List<Piece> line = new ArrayList<>();

    private CodeColours() {}

    static List<List<Piece>> of(String path, String text) {
        CodeColours colours = new CodeColours();
        // Windows hides a `.txt` after the real ending.
        Languages.ofFile(path.toLowerCase(Locale.ROOT).replaceFirst("\\.txt$", ""))
                .or(Languages::forOtherFiles)
                .ifPresentOrElse(language -> colours.read(text, language.grammar()), () -> colours.add(text, null));
        if (!colours.line.isEmpty()) {
            colours.lines.add(colours.line);
        }
        return colours.lines;
    }

    /** The class that keeps the rest of a wrapped line to the right of its indentation. */
    public static String hangOf(List<Piece> line) {
        String start = line.isEmpty() ? "" : line.get(0).text().replace("\t", "  ");
        int indent = start.length() - start.stripLeading().length();
        return "hang-" + Math.min(MOST_HANG, (indent + 3) / 4);
    }

    private void read(String text, Grammar grammar) {
        int done = 0;
        int previous = 0;
        for (Token token : grammar.tokens(text)) {
            if (token.start() >= previous) {
                done = colour(text, done, previous, token.start(), commentIn(text, previous, token.start()));
                done = colour(text, done, token.start(), token.end(), styleOf(token, grammar));
                previous = token.end();
            }
        }
        done = colour(text, done, previous, text.length(), commentIn(text, previous, text.length()));
        add(text.substring(done), null);
    }

    /** Plain code waits for the next colour, so that it makes one piece. Returns how much of the text has been added. */
    private int colour(String text, int done, int start, int end, @Nullable String style) {
        if (style == null) {
            return done;
        }
        add(text.substring(done, start), null);
        add(text.substring(start, end), style);
        return end;
    }

    /** A lexer passes over nothing but spaces and comments. */
    private static @Nullable String commentIn(String text, int start, int end) {
        return text.substring(start, end).isBlank() ? null : "comment";
    }

    private static @Nullable String styleOf(Token token, Grammar grammar) {
        return switch (token.kind()) {
            case WORD -> grammar.isKeyword(token.text()) ? "keyword" : null;
            case NUMBER -> "number";
            case LITERAL -> "literal";
            default -> null;
        };
    }

    private void add(String text, @Nullable String style) {
        String[] parts = text.split("\r?\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                lines.add(line);
                line = new ArrayList<>();
            }
            if (!parts[i].isEmpty()) {
                line.add(new Piece(VisibleText.of(parts[i]), style));
            }
        }
    }
}
