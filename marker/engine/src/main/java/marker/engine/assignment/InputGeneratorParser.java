package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marker.engine.syntax.Code;
import marker.protocol.value.Value;

/** Reads one entry of a program's {@code for}, such as {@code list(int(0, 9), n + 1)}. */
final class InputGeneratorParser {
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|\\d[\\d_]*(?:\\.\\d+)?|\\w+|\\S");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final int MAX_DEPTH = 50;
    private static final int USUAL_LENGTH = 12;
    private static final String KNOWN =
            "int, long, double, bool, char, string, list, set, lines, tuple, oneOf, anyOf and pick";

    private final Code code;
    private final Set<String> names;
    private final List<String> tokens;
    private int at;
    private int depth;

    private InputGeneratorParser(Code code, Set<String> names) {
        this.code = code;
        this.names = names;
        this.tokens =
                TOKEN.matcher(code.text()).results().map(MatchResult::group).toList();
    }

    /** {@code names} are those of the entries above it. */
    static InputGenerator parse(Code code, Set<String> names) {
        InputGeneratorParser parser = new InputGeneratorParser(code, names);
        InputGenerator generator = parser.sum();
        if (parser.at < parser.tokens.size()) {
            throw parser.unexpected();
        }
        return generator;
    }

    private InputGenerator sum() {
        InputGenerator sum = product();
        while (true) {
            if (takes("+")) {
                sum = combined(sum, product(), BigDecimal::add);
            } else if (takes("-")) {
                sum = combined(sum, product(), BigDecimal::subtract);
            } else {
                return sum;
            }
        }
    }

    private InputGenerator product() {
        InputGenerator product = term();
        while (takes("*")) {
            product = combined(product, term(), BigDecimal::multiply);
        }
        return product;
    }

    private InputGenerator term() {
        if (++depth > MAX_DEPTH) {
            throw code.error("this has more than " + MAX_DEPTH + " levels of brackets; give a part a name of its own");
        }
        InputGenerator term;
        if (takes("-")) {
            term = combined(constant(0), term(), BigDecimal::subtract);
        } else if (takes("(")) {
            term = sum();
            require(")");
        } else {
            term = atom();
        }
        depth--;
        return term;
    }

    private InputGenerator atom() {
        String token = at < tokens.size() ? tokens.get(at) : "";
        if (!token.matches("(?s)\\w.*|[\"'].+")) {
            throw unexpected();
        }
        at++;
        if (Character.isDigit(token.charAt(0))) {
            Value number = InputGenerator.number(new BigDecimal(token.replace("_", "")));
            return draw -> number;
        } else if (!token.matches("\\w+")) {
            return text(ESCAPE.matcher(token.substring(1, token.length() - 1))
                    .replaceAll(escape -> switch (escape.group(1)) {
                        case "n" -> "\n";
                        case "t" -> "\t";
                        default -> "$1";
                    }));
        } else if (!takes("(")) {
            return names.contains(token)
                    ? draw -> Objects.requireNonNull(draw.named.get(token))
                    : call(token, List.of());
        }
        List<InputGenerator> arguments = new ArrayList<>();
        while (!takes(")")) {
            if (!arguments.isEmpty()) {
                require(",");
            }
            arguments.add(sum());
        }
        return call(token, arguments);
    }

    private InputGenerator call(String name, List<InputGenerator> given) {
        return switch (name) {
            case "int", "long" -> InputGenerator.whole(first(given, 2, 2, name + "(0, 9)"), given.get(1));
            case "double" -> InputGenerator.decimal(first(given, 2, 2, "double(0, 9.5)"), given.get(1));
            case "bool" -> InputGenerator.oneOf(List.of(text("true"), text("false")));
            case "char" -> InputGenerator.string(first(given, 1, 1, "char(\"abc\")"), constant(1), constant(1));
            case "string" -> InputGenerator.string(first(given, 1, 3, "string(\"abc\", 1, 8)"), min(given), max(given));
            case "list", "set", InputGenerator.LINES ->
                InputGenerator.sequence(name, first(given, 1, 3, name + "(int(0, 9), 1, 8)"), min(given), max(given));
            case "tuple" ->
                draw -> new Value.Sequence(
                        name, given.stream().map(each -> each.make(draw)).toList());
            case "oneOf", "anyOf" -> {
                first(given, 1, Integer.MAX_VALUE, name + "(\"add\", \"list\")");
                yield InputGenerator.oneOf(given);
            }
            case "pick" -> InputGenerator.pick(first(given, 1, 1, "pick(names)"));
            default ->
                throw code.error(
                        "`" + name + "` is neither a generator nor a name above this one; put a text in quotes."
                                + " A program's generators are " + KNOWN);
        };
    }

    private InputGenerator first(List<InputGenerator> given, int least, int most, String example) {
        if (given.size() < least || given.size() > most) {
            throw code.error("a generator here has the wrong number of arguments; write it like `" + example + "`");
        }
        return given.get(0);
    }

    private static InputGenerator min(List<InputGenerator> given) {
        return given.size() == 1 ? constant(0) : given.get(1);
    }

    private static InputGenerator max(List<InputGenerator> given) {
        return given.size() == 1 ? constant(USUAL_LENGTH) : given.get(given.size() - 1);
    }

    private static InputGenerator constant(int number) {
        return draw -> InputGenerator.number(BigDecimal.valueOf(number));
    }

    private static InputGenerator text(String text) {
        return draw -> new Value.Text(text);
    }

    private static InputGenerator combined(InputGenerator left, InputGenerator right, BinaryOperator<BigDecimal> how) {
        return draw -> InputGenerator.number(how.apply(left.numberIn(draw), right.numberIn(draw)));
    }

    private boolean takes(String token) {
        boolean found = at < tokens.size() && tokens.get(at).equals(token);
        at += found ? 1 : 0;
        return found;
    }

    private void require(String token) {
        if (!takes(token)) {
            throw unexpected();
        }
    }

    private RuntimeException unexpected() {
        return code.error((at < tokens.size() ? "`" + tokens.get(at) + "` is not expected here" : "this ends too early")
                + "; a program's input is made of generators, names, numbers and quoted texts,"
                + " like `list(int(0, 9), n + 1)`");
    }
}
