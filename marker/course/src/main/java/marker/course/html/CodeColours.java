package marker.course.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marker.course.text.VisibleText;
import marker.engine.tokens.Highlight;
import org.jspecify.annotations.Nullable;

/** Splits a file into lines of coloured pieces, with the lexer of its language. */
public final class CodeColours {
    /** {@code style} is a class of the stylesheet, or null for plain code. */
    public record Piece(String text, @Nullable String style) {}

    private static final int MOST_HANG = 3;

    private final List<List<Piece>> lines = new ArrayList<>();
    private List<Piece> line = new ArrayList<>();

    private CodeColours() {}

    public static List<List<Piece>> of(String path, String text) {
        CodeColours colours = new CodeColours();
        int done = 0;
        for (Highlight highlight : Highlight.allIn(path, text)) {
            colours.add(text.substring(done, highlight.start()), null);
            colours.add(
                    text.substring(highlight.start(), highlight.end()),
                    highlight.kind().name().toLowerCase(Locale.ROOT));
            done = highlight.end();
        }
        colours.add(text.substring(done), null);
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
