package marker.engine.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Follows brackets, whether or not they match. */
public final class Brackets {
    private Brackets() {}

    /** The one that a parser notices only much later. */
    public static Optional<Token> firstUnpaired(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.nesting() > 0) {
                open.push(token);
            } else if (token.nesting() < 0) {
                String opener = String.valueOf("([{".charAt(")]}".indexOf(token.text())));
                if (open.stream().noneMatch(earlier -> earlier.is(opener))) {
                    return Optional.of(token);
                }
                Token innermost = open.pop();
                if (!innermost.is(opener)) {
                    return Optional.of(innermost);
                }
            }
        }
        return Optional.ofNullable(open.peek());
    }

    /** The first bracket that is opened while so many are open. */
    public static Optional<Token> firstDeeperThan(int limit, List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            if (token.is(")") || token.is("]") || token.is("}")) {
                depth = Math.max(0, depth - 1);
            } else if ((token.is("(") || token.is("[") || token.is("{")) && ++depth > limit) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    /** Just past the bracket that closes the one there, or the end of the tokens. */
    public static int after(List<Token> tokens, int open) {
        int index = open;
        int depth = 0;
        do {
            depth += tokens.get(index++).nesting();
        } while (depth > 0 && index < tokens.size());
        return index;
    }
}
