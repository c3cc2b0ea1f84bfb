package marker.engine.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marker.engine.language.Languages;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;
import org.jspecify.annotations.Nullable;

/** A stretch of a file that a page shows in a colour. */
public record Highlight(int start, int end, Kind kind) {
    /** What the stretch holds. */
    public enum Kind {
        KEYWORD,
        NUMBER,
        LITERAL,
        COMMENT
    }

    /** In order, and with no overlap. The file's ending chooses the lexer. */
    public static List<Highlight> allIn(String path, String text) {
        // Windows hides a `.txt` after the real ending.
        return Languages.ofFile(path.toLowerCase(Locale.ROOT).replaceFirst("\\.txt$", ""))
                .or(Languages::forOtherFiles)
                .map(language -> allIn(text, language.grammar()))
                .orElse(List.of());
    }

    private static List<Highlight> allIn(String text, Grammar grammar) {
        List<Highlight> found = new ArrayList<>();
        int previous = 0;
        for (Token token : grammar.tokens(text)) {
            if (token.start() >= previous) {
                addComment(found, text, previous, token.start());
                Kind kind = kindOf(token, grammar);
                if (kind != null) {
                    found.add(new Highlight(token.start(), token.end(), kind));
                }
                previous = token.end();
            }
        }
        addComment(found, text, previous, text.length());
        return found;
    }

    /** A lexer passes over nothing but spaces and comments. */
    private static void addComment(List<Highlight> found, String text, int start, int end) {
        if (!text.substring(start, end).isBlank()) {
            found.add(new Highlight(start, end, Kind.COMMENT));
        }
    }

    private static @Nullable Kind kindOf(Token token, Grammar grammar) {
        return switch (token.kind()) {
            case WORD -> grammar.isKeyword(token.text()) ? Kind.KEYWORD : null;
            case NUMBER -> Kind.NUMBER;
            case LITERAL -> Kind.LITERAL;
            default -> null;
        };
    }
}
