package marker.engine.syntax;

import java.util.List;
import java.util.Optional;
import marker.protocol.code.Span;

/** The start of a definition. It is read from tokens, so a broken body does not matter. */
public interface Declaration {
    /** As it is written, up to the body. */
    String declaration();

    /** What a function or value computes. */
    Optional<Span> body();

    /** False if it belongs to an instance of what holds it. */
    default boolean isStatic() {
        return true;
    }

    /** The edit that lets checks reach it, if they cannot. */
    default Optional<Edit> madePublic() {
        return Optional.empty();
    }

    /** The edit that computes a value only when it is used, if there is one. */
    default Optional<Edit> madeLazy() {
        return Optional.empty();
    }

    /** The edits that keep its type hints from running, if they may be the cause of an error with this message. */
    default List<Edit> withHintsDisabled(String message) {
        return List.of();
    }

    /** The clause that says what it inherits from. */
    default Optional<Span> parents() {
        return Optional.empty();
    }
}
