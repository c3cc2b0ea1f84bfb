package marker.protocol.code;

import java.util.List;

/** A piece of syntax that rules or mutations care about. */
public record Construct(Kind kind, List<Span> spans) {

    public enum Kind {
        VAR,
        RETURN,
        WHILE,
        /** Of an {@code if} or a guard. */
        CONDITION,
        /** One span for each argument of a call, or each item of a tuple. */
        ARGUMENTS,
        /** A loop that counts, or goes through a collection. */
        FOR,
        MUTABLE_STATIC,
        PUBLIC_FIELD,
        COMPREHENSION
    }
}
