package marker.engine.lexing;

import java.util.List;
import java.util.Optional;

/** How deeply brackets are nested, whether or not they match. */
public final class Nesting {
    private Nesting() {}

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
}
