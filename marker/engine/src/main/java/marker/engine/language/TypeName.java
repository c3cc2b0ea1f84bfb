package marker.engine.language;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.syntax.Token;

/** A type as a name and its arguments. A tuple's name is empty, and a function's is an arrow, with its result last. */
public record TypeName(String name, List<TypeName> arguments) {
    public static final String FUNCTION = "=>";

    public static final String ARRAY = "[]";

    /** The result of what returns no value. */
    public static final TypeName NOTHING = of("()");

    public static final TypeName UNKNOWN = of("?");

    public static TypeName of(String name, TypeName... arguments) {
        return new TypeName(name, List.of(arguments));
    }

    /** Its own name, and then those inside it. */
    public Stream<String> names() {
        return Stream.concat(Stream.of(name), arguments.stream().flatMap(TypeName::names));
    }

    /** Reads {@code Map[K, V]}, {@code (A, B)} and {@code A => B}. A name loses its package. */
    public static TypeName parse(List<Token> tokens) {
        List<List<Token>> sides = split(tokens, FUNCTION);
        if (sides.size() > 1 && sides.get(0).isEmpty()) {
            return parse(tokens.subList(1, tokens.size()));
        } else if (sides.size() > 1) {
            TypeName from = parse(sides.get(0));
            List<TypeName> all = new ArrayList<>(from.name.isEmpty() ? from.arguments : List.of(from));
            all.add(parse(tokens.subList(sides.get(0).size() + 1, tokens.size())));
            return new TypeName(FUNCTION, all);
        }
        int open = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).nesting() > 0)
                .findFirst()
                .orElse(tokens.size());
        if (tokens.isEmpty()
                || (open < tokens.size() && tokens.get(tokens.size() - 1).nesting() >= 0)) {
            return UNKNOWN;
        }
        List<TypeName> arguments = open == tokens.size()
                ? List.of()
                : split(tokens.subList(open + 1, tokens.size() - 1), ",").stream()
                        .filter(part -> !part.isEmpty())
                        .map(TypeName::parse)
                        .toList();
        return open == 0 && arguments.size() == 1
                ? arguments.get(0)
                : new TypeName(open == 0 ? "" : tokens.get(open - 1).text(), arguments);
    }

    /** At each separator that is outside brackets. */
    public static List<List<Token>> split(List<Token> tokens, String separator) {
        List<List<Token>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        for (Token token : tokens) {
            depth += token.nesting();
            if (depth == 0 && token.is(separator)) {
                parts.add(new ArrayList<>());
            } else {
                parts.get(parts.size() - 1).add(token);
            }
        }
        return parts;
    }
}
