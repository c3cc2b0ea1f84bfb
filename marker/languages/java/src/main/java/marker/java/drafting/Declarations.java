package marker.java.drafting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import marker.engine.language.Routine;
import marker.engine.language.TypeName;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.java.syntax.CompactFile;
import marker.java.syntax.JavaHeader;
import marker.java.syntax.JavaLexer;
import marker.protocol.code.Statement;

/** What the start of a definition says of it. */
final class Declarations {
    private Declarations() {}

    /** Whether that modifier or keyword stands before its name. */
    static boolean says(Definition definition, String word) {
        return !CompactFile.isItsClass(definition)
                && JavaLexer.tokens(definition.declaration()).stream()
                        .takeWhile(token -> !token.is("(") && !token.is("extends"))
                        .anyMatch(token -> token.is(word));
    }

    /** Itself, or a class around it. */
    static boolean isPrivate(Definition definition) {
        return definition.ancestry().stream()
                .anyMatch(each -> !each.is(Statement.Kind.PACKAGE) && says(each, "private"));
    }

    static boolean isConstructor(Definition definition) {
        return definition.is(Statement.Kind.DEF)
                && definition.parent().map(Definition::name).equals(Optional.of(definition.name()));
    }

    static boolean isMain(Definition definition) {
        return definition.is(Statement.Kind.DEF) && definition.name().equals("main") && says(definition, "void");
    }

    static boolean isException(Definition type) {
        return type.is(Statement.Kind.CLASS)
                && !CompactFile.isItsClass(type)
                && type.header()
                        .parents()
                        .filter(clause -> clause.of(type.source().text())
                                .matches("(?s)extends\\s+[\\w.]*(Exception|Error|Throwable)\\b.*"))
                        .isPresent();
    }

    /** The tokens after the brace that opens a type. */
    static List<Token> insideOf(Definition type) {
        List<Token> tokens = fromKeyword(type);
        int index = 0;
        while (!tokens.get(index).is("{")) {
            index = tokens.get(index).is("(") ? Brackets.after(tokens, index) : index + 1;
        }
        return tokens.subList(index + 1, tokens.size() - 1);
    }

    static List<String> constantsOf(Definition anEnum) {
        return TypeName.split(TypeName.split(insideOf(anEnum), ";").get(0), ",").stream()
                .filter(constant -> !constant.isEmpty() && constant.get(0).kind() == Token.Kind.WORD)
                .map(constant -> constant.get(0).text())
                .toList();
    }

    static List<Routine.Parameter> componentsOf(Definition record) {
        List<Token> tokens = fromKeyword(record);
        int open = tokens.stream().map(Token::text).toList().indexOf("(");
        String list = record.source()
                .text()
                .substring(
                        tokens.get(open).end(),
                        tokens.get(Brackets.after(tokens, open) - 1).start());
        return TypeName.split(JavaLexer.tokens(withSquareBrackets(list)), ",").stream()
                .filter(component -> component.size() > 1)
                .map(component -> new Routine.Parameter(
                        component.get(component.size() - 1).text(), parsed(component.subList(0, component.size() - 1))))
                .toList();
    }

    static int typeParametersOf(Definition type) {
        List<Token> tokens = JavaLexer.tokens(
                withSquareBrackets(fromKeyword(type).stream().map(Token::text).collect(joining(" "))));
        return tokens.get(2).is("[")
                ? TypeName.split(tokens.subList(3, Brackets.after(tokens, 2) - 1), ",")
                        .size()
                : 0;
    }

    /** Reads a type as the compiler shows it. */
    static TypeName typeOf(String code) {
        return code.equals("void") ? TypeName.NOTHING : parsed(JavaLexer.tokens(withSquareBrackets(code)));
    }

    private static TypeName parsed(List<Token> tokens) {
        int size = tokens.size();
        if (size > 2 && tokens.get(size - 2).is("[") && tokens.get(size - 1).is("]")) {
            return TypeName.of(TypeName.ARRAY, parsed(tokens.subList(0, size - 2)));
        }
        int open = tokens.stream().map(Token::text).toList().indexOf("[");
        return open < 1
                ? TypeName.parse(tokens)
                : new TypeName(
                        tokens.get(open - 1).text(),
                        TypeName.split(tokens.subList(open + 1, size - 1), ",").stream()
                                .map(Declarations::parsed)
                                .toList());
    }

    /** So that type arguments nest as other brackets do. */
    private static String withSquareBrackets(String code) {
        return code.replace("...", "[]").replace('<', '[').replace('>', ']').replaceAll("\\? (extends|super) ", "");
    }

    private static List<Token> fromKeyword(Definition type) {
        int start = JavaHeader.of(type).afterModifiers();
        return type.tokens().stream().filter(token -> token.start() >= start).toList();
    }
}
