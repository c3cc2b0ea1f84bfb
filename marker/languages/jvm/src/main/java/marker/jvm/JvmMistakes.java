package marker.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.engine.language.Mistakes;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** What a token might have been written as by mistake. */
public abstract class JvmMistakes implements Mistakes {
    private static final Map<String, List<String>> OPERATORS = Map.ofEntries(
            Map.entry("+", List.of("-", "*")),
            Map.entry("-", List.of("+")),
            Map.entry("*", List.of("+", "/")),
            Map.entry("/", List.of("*", "%")),
            Map.entry("%", List.of("/")),
            Map.entry("<", List.of("<=", ">")),
            Map.entry("<=", List.of("<", ">=")),
            Map.entry(">", List.of(">=", "<")),
            Map.entry(">=", List.of(">", "<=", "==")),
            Map.entry("==", List.of("!=")),
            Map.entry("!=", List.of("==")),
            Map.entry("&&", List.of("||")),
            Map.entry("||", List.of("&&")),
            Map.entry("!", List.of("")),
            Map.entry("+=", List.of("-=")),
            Map.entry("-=", List.of("+=")));

    private static final List<List<String>> CONFUSED = List.of(
            List.of("true", "false"),
            List.of("min", "max"),
            List.of("minBy", "maxBy"),
            List.of("take", "drop"),
            List.of("takeWhile", "dropWhile"),
            List.of("filter", "filterNot"),
            List.of("head", "last"),
            List.of("headOption", "lastOption"),
            List.of("tail", "init"),
            List.of("exists", "forall"),
            List.of("sum", "product"),
            List.of("isEmpty", "nonEmpty"),
            List.of("_1", "_2"),
            List.of("diff", "intersect"),
            List.of("to", "until"),
            List.of("indexOf", "lastIndexOf"),
            List.of("startsWith", "endsWith"),
            List.of("toUpperCase", "toLowerCase"),
            List.of("MaxValue", "MinValue"),
            List.of("floor", "ceil"));

    /** Calls that are easy to leave out. */
    private static final Set<String> FORGOTTEN =
            Set.of("reverse", "distinct", "sorted", "trim", "abs", "toDouble", "toLowerCase", "toUpperCase", "tail");

    private static final Map<String, List<String>> IN_PATTERNS = Map.of(
            "\\w",
            List.of("\\S", "[a-zA-Z_]", "[a-zA-Z0-9]", "[a-z0-9_]"),
            "\\d",
            List.of("\\w", "[1-9]"),
            "\\s",
            List.of(" "),
            "+",
            List.of("*", ""));

    @Override
    public List<Edit> at(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        boolean selected = index > 0 && tokens.get(index - 1).is(".");
        List<Edit> edits = new ArrayList<>();
        insteadOf(token, selected).forEach(other -> edits.add(new Edit(new Span(token.start(), token.end()), other)));
        if (selected && FORGOTTEN.contains(token.text())) {
            edits.add(new Edit(new Span(tokens.get(index - 1).start(), endOfCall(tokens, index)), ""));
        }
        return edits;
    }

    @Override
    public List<String> constantConditions() {
        return List.of("(true)", "(false)");
    }

    /** {@code selected} is whether a dot stands before it. */
    protected List<String> insteadOf(Token token, boolean selected) {
        return switch (token.kind()) {
            case OPERATOR -> OPERATORS.getOrDefault(token.text(), List.of());
            case NUMBER -> Mistakes.neighboursOf(token.text());
            case LITERAL -> ofLiteral(token.text());
            case WORD -> Mistakes.partnersOf(token, CONFUSED);
            default -> List.of();
        };
    }

    /** Where a call that has no arguments ends, given the place of its name. */
    protected abstract int endOfCall(List<Token> tokens, int name);

    private static List<String> ofLiteral(String text) {
        if (text.startsWith("'")) {
            return text.length() == 3 ? List.of("'" + (char) (text.charAt(1) + 1) + "'") : List.of();
        }
        String slash = text.startsWith("\"\"\"") || text.startsWith("raw") ? "\\" : "\\\\";
        List<String> slips = new ArrayList<>(List.of(text.equals("\"\"") ? "\" \"" : "\"\""));
        if (Stream.of("w", "d", "s").anyMatch(letter -> text.contains(slash + letter))) {
            new TreeMap<>(IN_PATTERNS)
                    .forEach((piece, others) -> others.forEach(
                            other -> slips.add(text.replace(piece.replace("\\", slash), other.replace("\\", slash)))));
        }
        return slips.stream().filter(slip -> !slip.equals(text)).toList();
    }
}
