package marker.protocol.code;

import java.util.List;

/**
 * A statement of a file, package, object or class, as the parser saw it.
 *
 * @param names what it defines: none, one, or several for {@code val (a, b) = ...}
 * @param span with its annotations and modifiers
 * @param members the statements of its body, if it is a package, object, class or enum
 */
public record Statement(Kind kind, List<String> names, Span span, List<Statement> members) {

    public enum Kind {
        PACKAGE,
        IMPORT,
        OBJECT,
        CLASS,
        ENUM,
        ENUM_CASE,
        TYPE,
        DEF,
        VAL,
        EXTENSION,
        EXPRESSION
    }

    /** The first name, or an empty one. */
    public String name() {
        return names.isEmpty() ? "" : names.get(0);
    }
}
