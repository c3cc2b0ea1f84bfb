package marker.python.syntax;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/** Reads a Jupyter notebook as one Python file: its code cells in order, each under a heading, less IPython's magics. */
public final class Notebooks {
    public static final String ENDING = ".ipynb";

    private static final String HEADING = "# %% cell ";
    private static final Pattern HEADINGS = Pattern.compile("(?m)^" + HEADING + "(\\d{1,6})$");
    /** These run what follows them as Python. */
    private static final Pattern TRANSPARENT = Pattern.compile("%%(time|timeit|capture|prun)\\b.*");

    private static final Pattern MAGIC =
            Pattern.compile("([\\w, ]+=\\s*)?(%[A-Za-z]|![^=]).*|\\?.*|[\\w.*]+\\?\\??|(pip|conda) install .*");
    private static final String TIMED = "%time ";

    private Notebooks() {}

    public static boolean isNamed(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** Whether it is the text that {@link #codeOf} gave for a sound notebook. */
    public static boolean wasRead(String text) {
        return text.isBlank() || text.startsWith(HEADING);
    }

    /** A text that is not a notebook is given back as it is. Cells are counted from the top, with those that hold no code. */
    public static String codeOf(String json) {
        JsonNode cells;
        try {
            JsonNode notebook = new ObjectMapper().readTree(json);
            cells = notebook.has("worksheets")
                    ? notebook.path("worksheets").path(0).path("cells")
                    : notebook.path("cells");
        } catch (JsonProcessingException damaged) {
            return json;
        }
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.path(i).path("cell_type").asText().equals("code")) {
                code.append(HEADING)
                        .append(i + 1)
                        .append('\n')
                        .append(withoutMagics(sourceOf(cells.path(i))))
                        .append("\n\n");
            }
        }
        return cells.isArray() ? code.toString() : json;
    }

    /** Such as "line 2 of cell 5". */
    static Optional<String> placeOf(SourceText source, int offset) {
        return !isNamed(source.path())
                ? Optional.empty()
                : HEADINGS.matcher(source.text())
                        .results()
                        .takeWhile(heading -> heading.start() <= offset)
                        .reduce((earlier, later) -> later)
                        .map(heading -> "line "
                                + Math.max(
                                        1,
                                        source.lines().lineOf(offset)
                                                - source.lines().lineOf(heading.start())) + " of cell "
                                + heading.group(1));
    }

    private static String sourceOf(JsonNode cell) {
        JsonNode source = cell.has("source") ? cell.path("source") : cell.path("input");
        StringBuilder text = new StringBuilder(source.asText());
        source.forEach(line -> text.append(line.asText()));
        return text.toString().replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
    }

    /** Every line keeps its number, and a magic stays as a comment. */
    private static String withoutMagics(String cell) {
        List<String> lines = List.of(cell.split("\n", -1));
        String first =
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        boolean isPython = !first.strip().startsWith("%%")
                || TRANSPARENT.matcher(first.strip()).matches();
        // IPython allows a whole cell to be indented.
        String margin = indentOf(first);
        StringBuilder code = new StringBuilder();
        int statement = 0;
        for (String whole : lines) {
            String line = whole.startsWith(margin) ? whole.substring(margin.length()) : whole;
            String own = line.strip();
            boolean isMagic =
                    (own.startsWith("%%") || MAGIC.matcher(own).matches()) && isFinished(code.substring(statement));
            if (!isPython) {
                code.append("# ").append(line);
            } else if (isMagic) {
                statement = code.length();
                code.append(indentOf(line))
                        .append(
                                own.startsWith(TIMED)
                                        ? own.substring(TIMED.length()).strip()
                                        : (indentOf(line).isEmpty() ? "# " : "pass  # ") + own);
            } else {
                code.append(line);
            }
            code.append('\n');
        }
        return code.toString().stripTrailing();
    }

    /** Inside brackets or a long string, a line that starts with a per cent sign is no magic. */
    private static boolean isFinished(String code) {
        List<Token> tokens = PythonLexer.tokens(code);
        return !code.endsWith("\\\n")
                && tokens.stream().mapToInt(Token::nesting).sum() <= 0
                && tokens.stream()
                        .filter(token -> token.kind() == Token.Kind.LITERAL)
                        .map(token -> token.text().replaceFirst("^\\w*", ""))
                        .noneMatch(literal -> Stream.of("\"\"\"", "'''")
                                .anyMatch(quotes -> literal.startsWith(quotes)
                                        && !literal.substring(quotes.length()).endsWith(quotes)));
    }

    private static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
