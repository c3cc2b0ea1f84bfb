package marker.java.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.language.Removals;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaHeader;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** The solution with its bodies blanked, and without its private fields and helpers. */
final class JavaTemplate {
    private static final String UNWRITTEN = "throw new UnsupportedOperationException(\"not written yet\");";

    /** The calls that only write a table down. */
    private static final Set<String> TABLES = Set.of("of", "ofEntries", "entry", "asList");

    private JavaTemplate() {}

    /** Java's constants are private by habit, so a private one is kept if it is only data. */
    static boolean mayBeGiven(Definition definition) {
        Definition type = definition.parent().orElse(definition);
        if (!type.is(Statement.Kind.CLASS) || Declarations.isPrivate(type)) {
            return false;
        }
        // An enum's constants cannot be made without its constructor and fields.
        boolean makesConstants = Declarations.says(type, "enum")
                && !definition.header().isStatic()
                && (Declarations.isConstructor(definition)
                        || definition.is(Statement.Kind.VAL)
                        || isGetter(definition));
        if (Declarations.isException(type) || makesConstants) {
            return true;
        } else if (definition.is(Statement.Kind.EXPRESSION)) {
            return definition.header().isStatic() && hasNo(definition, "for|while|->");
        }
        return definition.is(Statement.Kind.VAL)
                && hasNo(definition, "->|::|return")
                && (!Declarations.says(definition, "private")
                        || (definition.header().isStatic()
                                && Declarations.says(definition, "final")
                                && isData(definition, type)));
    }

    static List<Edit> editsOf(SourceFile file, Set<Definition> given) {
        List<Edit> edits = new ArrayList<>();
        for (Definition definition : file.root()
                .all()
                .filter(each -> !each.is(Statement.Kind.PACKAGE, Statement.Kind.IMPORT))
                .toList()) {
            boolean isStatic = definition.header().isStatic();
            if (given.contains(definition)) {
                if (definition.is(Statement.Kind.VAL)
                        && isStatic
                        && Declarations.says(definition, "final")
                        && !isSet(definition, given)) {
                    edits.add(Edit.insert(definition.span().end() - 1, " = " + emptyValueOf(definition)));
                }
            } else if (definition.is(Statement.Kind.EXPRESSION)
                    || (Declarations.says(definition, "private") && !Declarations.isConstructor(definition))) {
                edits.add(Removals.of(definition));
            } else if (definition.is(Statement.Kind.VAL)) {
                definition
                        .body()
                        .ifPresent(value ->
                                edits.add(new Edit(value, emptyValueOf(definition) + " /* not written yet */")));
            } else if (definition.is(Statement.Kind.DEF)) {
                blanked(definition).ifPresent(edits::add);
            }
        }
        return edits;
    }

    private static Optional<Edit> blanked(Definition method) {
        List<Token> tokens = method.tokens();
        int open = 0;
        while (open < tokens.size() && !tokens.get(open).is("{")) {
            open = tokens.get(open).is("(") ? Brackets.after(tokens, open) : open + 1;
        }
        boolean isEmptyConstructor = Declarations.isConstructor(method) && open + 2 == tokens.size();
        if (open == tokens.size() || isEmptyConstructor || method.declaration().isEmpty()) {
            return Optional.empty();
        }
        SourceText source = method.source();
        String line = source.lines()
                .span(source.lines().lineOf(method.span().start()))
                .of(source.text());
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        String inner = "\n" + indent + (indent.contains("\t") ? "\t" : indent.length() == 2 ? "  " : "    ");
        String first = JavaHeader.of(method)
                .constructorCall()
                .map(call -> inner + call)
                .orElse("");
        return Optional.of(new Edit(
                new Span(tokens.get(open).start(), method.span().end()),
                "{" + first + inner + UNWRITTEN + "\n" + indent + "}"));
    }

    /** Written out, or filled by a static block. */
    private static boolean isData(Definition constant, Definition type) {
        List<Token> value = constant.body().map(constant.source()::tokens).orElse(List.of());
        return blocksThatName(constant, type).anyMatch(JavaTemplate::mayBeGiven)
                || (!value.isEmpty()
                        && IntStream.range(1, value.size())
                                .noneMatch(i -> value.get(i).is("(")
                                        && value.get(i - 1).text().matches(">|\\p{L}.*")
                                        && !TABLES.contains(value.get(i - 1).text())));
    }

    private static boolean isSet(Definition constant, Set<Definition> given) {
        return constant.tokens().stream().anyMatch(token -> token.is("="))
                || blocksThatName(constant, constant.parent().orElseThrow()).anyMatch(given::contains);
    }

    private static Stream<Definition> blocksThatName(Definition constant, Definition type) {
        return type.members().stream()
                .filter(block -> block.is(Statement.Kind.EXPRESSION) && !hasNo(block, Pattern.quote(constant.name())));
    }

    private static boolean isGetter(Definition method) {
        return method.body()
                .filter(body -> body.of(method.source().text()).matches("\\{\\s*return (this\\.)?\\w+;\\s*}"))
                .isPresent();
    }

    private static String emptyValueOf(Definition field) {
        String type = field.declaration().replaceFirst("\\s+\\S+$", "");
        return type.matches("(?s)(.*\\s)?boolean")
                ? "false"
                : type.matches("(?s)(.*\\s)?(int|long|short|byte|char|float|double)") ? "0" : "null";
    }

    private static boolean hasNo(Definition definition, String pattern) {
        return definition.tokens().stream().noneMatch(token -> token.text().matches(pattern));
    }
}
