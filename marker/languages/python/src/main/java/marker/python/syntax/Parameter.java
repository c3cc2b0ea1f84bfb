package marker.python.syntax;

import java.util.ArrayList;
import java.util.List;
import marker.engine.language.TypeName;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/**
 * A function's parameter, or a dataclass's field.
 *
 * @param hint empty if it has none, and likewise its default {@code value}
 * @param isNamed whether a call must give its name
 */
public record Parameter(String name, List<Token> hint, List<Token> value, boolean isNamed) {
    /** Without {@code self}, {@code *args} and their like. */
    public static List<Parameter> allOf(Definition function) {
        List<Token> tokens = PythonLexer.tokens(function.declaration());
        int open = tokens.stream().map(Token::text).toList().indexOf("(");
        if (open < 0 || !function.is(Statement.Kind.DEF)) {
            return List.of();
        }
        List<Parameter> parameters = new ArrayList<>();
        boolean isNamed = false;
        for (List<Token> item : TypeName.split(tokens.subList(open + 1, Brackets.after(tokens, open) - 1), ",")) {
            if (!item.isEmpty()
                    && item.get(0).kind() == Token.Kind.WORD
                    && !item.get(0).text().matches("self|cls")) {
                parameters.add(of(item, isNamed));
            }
            isNamed |= !item.isEmpty() && item.get(0).is("*");
        }
        return parameters;
    }

    /** Reads {@code name: hint = value}. */
    public static Parameter of(List<Token> tokens, boolean isNamed) {
        List<Token> left = TypeName.split(tokens, "=").get(0);
        return new Parameter(
                left.get(0).text(),
                left.size() > 2 && left.get(1).is(":") ? left.subList(2, left.size()) : List.of(),
                tokens.subList(Math.min(tokens.size(), left.size() + 1), tokens.size()),
                isNamed);
    }
}
