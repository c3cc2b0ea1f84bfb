package marker.scala.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import marker.engine.syntax.Token;
import marker.scala.syntax.ScalaLexer;

/** A type as a name and its arguments. A tuple's name is empty, and a function's is an arrow, with its result last. */
record TypeName(String name, List<TypeName> arguments) {
    static final String FUNCTION = "=>";

    static TypeName parse(String code) {
        return parse(ScalaLexer.tokens(code));
    }

    static TypeName parse(List<Token> tokens) {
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
        if (open < tokens.size() && tokens.get(tokens.size() - 1).nesting() >= 0) {
            return new TypeName("?", List.of());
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
    static List<List<Token>> split(List<Token> tokens, String separator) {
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
