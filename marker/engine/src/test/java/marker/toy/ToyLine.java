package marker.toy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.protocol.code.Span;

/**
 * One line of the toy language, which has only whole numbers. A line is a function, a value or an expression:
 *
 * <pre>
 * twice(n) = 2 * n
 * ten = twice(5)
 * say(ten)
 * </pre>
 *
 * @param name empty for an expression
 * @param isFunction whether it has brackets after its name
 */
record ToyLine(String name, boolean isFunction, List<Parameter> parameters, Expression body) {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    /** A check's parameter is written {@code n: int(1, 9)}, and is drawn from that range. */
    record Parameter(String name, List<Expression> range) {}

    /** A number, a name, a call or an operator, with the offset in its line. */
    record Expression(String word, int offset, List<Expression> operands) {
        Stream<Expression> all() {
            return Stream.concat(Stream.of(this), operands.stream().flatMap(Expression::all));
        }
    }

    static final class SyntaxError extends RuntimeException {
        final int offset;

        SyntaxError(String message, int offset) {
            super(message);
            this.offset = offset;
        }
    }

    static ToyLine parse(String text) {
        Reader in = new Reader(TOKEN.matcher(text).results().toList(), text.length());
        String name = text.contains("=") ? in.word() : "";
        boolean isFunction = !name.isEmpty() && in.takes("(");
        List<Parameter> parameters = isFunction
                ? in.listOf(
                        () -> new Parameter(in.word(), in.takes(":") ? in.sum().operands() : List.of()))
                : List.of();
        if (!name.isEmpty()) {
            in.expect("=");
        }
        Expression body = in.sum();
        in.expect("");
        return new ToyLine(name, isFunction, parameters, body);
    }

    /** The lines that hold code. */
    static List<Span> spansIn(String text) {
        return Pattern.compile("(?m)^ *([^#\\s][^#\\n]*)")
                .matcher(text)
                .results()
                .map(line -> new Span(line.start(1), line.end(1)))
                .toList();
    }

    private static final class Reader {
        private final List<MatchResult> tokens;
        private final int end;
        private int next;

        Reader(List<MatchResult> tokens, int end) {
            this.tokens = tokens;
            this.end = end;
        }

        Expression sum() {
            return chain("+-", () -> chain("*/", this::atom));
        }

        private Expression chain(String operators, Supplier<Expression> operand) {
            Expression left = operand.get();
            while (!peek().isEmpty() && operators.contains(peek())) {
                MatchResult operator = tokens.get(next++);
                left = new Expression(operator.group(), operator.start(), List.of(left, operand.get()));
            }
            return left;
        }

        private Expression atom() {
            int start = offset();
            if (takes("(")) {
                Expression inside = sum();
                expect(")");
                return inside;
            } else if (takes("-")) {
                return new Expression("-", start, List.of(new Expression("0", start, List.of()), atom()));
            }
            return new Expression(word(), start, takes("(") ? listOf(this::sum) : List.of());
        }

        <T> List<T> listOf(Supplier<T> item) {
            List<T> items = new ArrayList<>();
            while (!takes(")")) {
                items.add(item.get());
                takes(",");
            }
            return items;
        }

        String word() {
            if (!peek().matches("\\w+")) {
                throw new SyntaxError("a name or a number was expected", offset());
            }
            return tokens.get(next++).group();
        }

        void expect(String token) {
            if (!takes(token)) {
                throw new SyntaxError((token.isEmpty() ? "the end" : token) + " was expected", offset());
            }
        }

        boolean takes(String token) {
            boolean there = peek().equals(token);
            next += there ? 1 : 0;
            return there;
        }

        private String peek() {
            return next < tokens.size() ? tokens.get(next).group() : "";
        }

        private int offset() {
            return next < tokens.size() ? tokens.get(next).start() : end - 1;
        }
    }
}
