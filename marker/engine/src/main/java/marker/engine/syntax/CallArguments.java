package marker.engine.syntax;

import java.util.ArrayList;
import java.util.List;

/** Finds the arguments of the call that ends an expression, in a language that writes them in round brackets. */
public final class CallArguments {
    private CallArguments() {}

    /** The tokens of each argument. Several lists of arguments in a row count as one. Empty if it does not end in a call. */
    public static List<List<Token>> of(List<Token> expression) {
        List<List<Token>> arguments = new ArrayList<>();
        int close = expression.size() - 1;
        while (close > 0 && expression.get(close).is(")")) {
            int open = close;
            for (int depth = -1; depth < 0 && open > 0; ) {
                depth += expression.get(--open).nesting();
            }
            if (open == 0
                    || !(expression.get(open - 1).kind() == Token.Kind.WORD
                            || expression.get(open - 1).nesting() < 0)) {
                break;
            }
            arguments.addAll(0, split(expression.subList(open + 1, close)));
            close = open - 1;
        }
        return arguments;
    }

    /** The tokens that are in no brackets. */
    public static List<Token> outermost(List<Token> tokens) {
        List<Token> outer = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            if (depth == 0 && token.nesting() == 0) {
                outer.add(token);
            }
            depth += token.nesting();
        }
        return outer;
    }

    private static List<List<Token>> split(List<Token> tokens) {
        List<List<Token>> arguments = new ArrayList<>();
        int start = 0;
        int depth = 0;
        // A comma may stand between type arguments, as in `new HashMap<K, V>()` or `Map.<K, V>of()`.
        boolean inType = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.nesting();
            inType = token.nesting() == 0
                    && (inType
                            || (token.is("<")
                                    && i > 0
                                    && (tokens.get(i - 1).is(".")
                                            || tokens.get(start).is("new"))));
            if (depth == 0 && !inType && token.is(",")) {
                arguments.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        arguments.add(tokens.subList(start, tokens.size()));
        arguments.removeIf(List::isEmpty);
        return arguments;
    }
}
