package marker.python.drafting;

import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;
import marker.python.syntax.Parameter;
import marker.python.syntax.PythonHeader;
import marker.python.syntax.PythonLexer;

/** What a definition says of itself. */
final class Declarations {
    private Declarations() {}

    /** Its name starts with an underscore, or that of a class around it does. */
    static boolean isPrivate(Definition definition) {
        return definition.ancestry().stream()
                .anyMatch(each -> !each.is(Statement.Kind.PACKAGE, Statement.Kind.OBJECT)
                        && each.name().matches("(?!__\\w+__$)_.*"));
    }

    static boolean has(Definition definition, String decorator) {
        return PythonHeader.of(definition).decorators().stream().anyMatch(name -> name.matches(decorator));
    }

    static boolean inherits(Definition type, String parent) {
        return type.is(Statement.Kind.CLASS)
                && PythonLexer.tokens(type.declaration()).stream()
                        .skip(2)
                        .anyMatch(token -> token.text().matches(parent));
    }

    static boolean isEnum(Definition type) {
        return inherits(type, "(Int|Str)?Enum");
    }

    static boolean isException(Definition type) {
        return inherits(type, "\\w*(Exception|Error)");
    }

    /** Whether its annotated fields are the parameters of its constructor. */
    static boolean isRecord(Definition type) {
        return has(type, "dataclass") || inherits(type, "NamedTuple");
    }

    static List<Token> bodyOf(Definition definition) {
        return definition.isSingleton()
                ? definition.tokens()
                : definition.body().map(definition.source()::tokens).orElse(List.of());
    }

    static Optional<Token> docstringOf(Definition definition) {
        return PythonLexer.logicalLines(definition.source().text(), bodyOf(definition)).stream()
                .findFirst()
                .filter(line -> line.size() == 1 && line.get(0).kind() == Token.Kind.LITERAL)
                .map(line -> line.get(0));
    }

    /** Each statement of a class's methods that sets an attribute, from the attribute's name on. */
    static List<Parameter> attributesOf(Definition type) {
        return PythonLexer.logicalLines(type.source().text(), type.tokens()).stream()
                .filter(line -> line.size() > 4
                        && line.get(0).is("self")
                        && line.get(1).is(".")
                        && line.get(3).text().matches("[=:]"))
                .map(line -> Parameter.of(line.subList(2, line.size()), false))
                .toList();
    }
}
