package marker.engine.syntax;

import java.util.List;
import java.util.Optional;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** What the marker can tell of a language's code without its compiler. Broken code must not stop it. */
public interface Grammar {
    List<Token> tokens(String text, Span span);

    default List<Token> tokens(String text) {
        return tokens(text, new Span(0, text.length()));
    }

    /** The start of the definition in that span. */
    Declaration declarationIn(String text, Span span);

    default Declaration declarationIn(String text) {
        return declarationIn(text, new Span(0, text.length()));
    }

    /** The kind of definition whose functions can be called with no instance. */
    default Statement.Kind holderKind() {
        return Statement.Kind.OBJECT;
    }

    /** Whether a static statement of this kind runs when its holder is loaded, and so can stop the loading. */
    default boolean runsOnLoading(Statement.Kind kind) {
        return kind == Statement.Kind.VAL || kind == Statement.Kind.EXPRESSION;
    }

    /** Whether a literal may name variables, as an interpolated string does. */
    default boolean mayHoldCode(Token literal) {
        return false;
    }

    /** Where an offset is, such as "line 2 of cell 5", if the author does not see the file as numbered lines. */
    default Optional<String> placeOf(SourceText source, int offset) {
        return Optional.empty();
    }

    default boolean isKeyword(String word) {
        return false;
    }
}
