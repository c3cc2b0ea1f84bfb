package marker.java.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** The start of a Java declaration. It is read from tokens, so a broken body does not matter. */
public final class JavaHeader implements Declaration {
    private static final Set<String> MODIFIERS = Set.of(
            "public",
            "protected",
            "private",
            "static",
            "final",
            "abstract",
            "synchronized",
            "native",
            "transient",
            "volatile",
            "strictfp",
            "default",
            "sealed");
    private static final Set<String> TYPES = Set.of("class", "interface", "enum", "record");
    private static final Set<String> STATEMENTS = Set.of(
            "if", "else", "for", "while", "do", "switch", "case", "try", "catch", "return", "throw", "new", "assert",
            "yield");

    private final String text;
    private final List<Token> tokens;
    private final List<Token> modifiers = new ArrayList<>();
    /** The first token after annotations and modifiers. */
    private final int first;
    /** The first token after the types and the name. */
    private final int afterName;

    public JavaHeader(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
        int index = 0;
        while (index < tokens.size()
                && (is(index, "@") || MODIFIERS.contains(tokens.get(index).text()))) {
            if (is(index, "@")) {
                index = is(index + 1, "interface") ? index + 1 : afterAnnotation(index);
            } else {
                modifiers.add(tokens.get(index++));
            }
        }
        first = index;
        int angles = 0;
        while (index < tokens.size() && isPartOfAType(tokens.get(index), angles)) {
            angles += is(index, "<") ? 1 : is(index, ">") ? -1 : 0;
            index++;
        }
        afterName = index;
    }

    public static JavaHeader of(String declaration) {
        return new JavaHeader(declaration, JavaLexer.tokens(declaration));
    }

    public static JavaHeader of(Definition definition) {
        return new JavaHeader(definition.source().text(), definition.tokens());
    }

    /** The offset just past its annotations and modifiers. */
    public int afterModifiers() {
        return tokens.get(Math.min(first, tokens.size() - 1)).start();
    }

    public Statement.Kind kind() {
        if (is(first, "import")) {
            return Statement.Kind.IMPORT;
        } else if (is(first, "package")) {
            return Statement.Kind.PACKAGE;
        } else if (isWord(first + 1) && TYPES.contains(tokens.get(first).text())) {
            return Statement.Kind.CLASS;
        } else if (afterName == first || STATEMENTS.contains(tokens.get(first).text()) || is(afterName - 2, ".")) {
            return Statement.Kind.EXPRESSION;
        } else if (is(afterName, "(")) {
            boolean declared = afterName - first > 1 || !modifiers.isEmpty() || is(afterBrackets(afterName), "{");
            return declared && isWord(afterName - 1) ? Statement.Kind.DEF : Statement.Kind.EXPRESSION;
        }
        return afterName - first > 1 && isWord(afterName - 1) ? Statement.Kind.VAL : Statement.Kind.EXPRESSION;
    }

    public Optional<String> name() {
        return switch (kind()) {
            case CLASS -> Optional.of(tokens.get(first + 1).text());
            case DEF, VAL -> Optional.of(tokens.get(afterName - 1).text());
            default -> Optional.empty();
        };
    }

    boolean isOnlyModifiers() {
        return first >= tokens.size();
    }

    public boolean isPackagePrivate() {
        return modifiers.stream().noneMatch(modifier -> modifier.text().matches("public|protected|private"));
    }

    public boolean hasModifiers() {
        return first > 0;
    }

    @Override
    public boolean isStatic() {
        return modifiers.stream().anyMatch(modifier -> modifier.is("static"));
    }

    @Override
    public Optional<Edit> madePublic() {
        return modifiers.stream()
                .filter(modifier -> modifier.is("private"))
                .findFirst()
                .map(modifier -> new Edit(new Span(modifier.start(), modifier.end()), "public"));
    }

    /** Without annotations: {@code public static int sum(int a, int b)}. */
    @Override
    public String declaration() {
        return first >= tokens.size() || declarationEnd() <= first
                ? ""
                : modifiers.stream().map(modifier -> modifier.text() + " ").collect(joining())
                        + text.substring(
                                tokens.get(first).start(),
                                tokens.get(declarationEnd() - 1).end());
    }

    /** A method's braces and what is in them, or a field's initial value. */
    @Override
    public Optional<Span> body() {
        int last = tokens.size() - 1;
        if (kind() == Statement.Kind.VAL && is(afterName, "=") && afterName + 1 < last) {
            return Optional.of(
                    new Span(tokens.get(afterName + 1).start(), tokens.get(last).start()));
        }
        return kind() == Statement.Kind.DEF && is(declarationEnd(), "{")
                ? Optional.of(new Span(
                        tokens.get(declarationEnd()).start(), tokens.get(last).end()))
                : Optional.empty();
    }

    /** A constructor's first statement, if that calls another constructor. */
    public Optional<String> constructorCall() {
        int start = declarationEnd() + 1;
        return (is(start, "super") || is(start, "this")) && is(start + 1, "(") && is(afterBrackets(start + 1), ";")
                ? Optional.of(text.substring(
                        tokens.get(start).start(),
                        tokens.get(afterBrackets(start + 1)).end()))
                : Optional.empty();
    }

    /** A class's {@code extends} and {@code implements} clauses. */
    @Override
    public Optional<Span> parents() {
        int angles = 0;
        for (int index = first; index < opener(); index++) {
            angles += is(index, "<") ? 1 : is(index, ">") ? -1 : 0;
            if (angles == 0 && (is(index, "extends") || is(index, "implements"))) {
                return Optional.of(new Span(
                        tokens.get(index).start(), tokens.get(opener() - 1).end()));
            }
        }
        return Optional.empty();
    }

    /** The place among its tokens of the brace that opens a class's body; their number if there is none. */
    public int opener() {
        int index = first;
        while (index < tokens.size() && !is(index, "{")) {
            index = is(index, "(") ? afterBrackets(index) : index + 1;
        }
        return index;
    }

    private int declarationEnd() {
        if (!is(afterName, "(")) {
            return afterName;
        }
        int index = afterBrackets(afterName);
        if (is(index, "throws")) {
            do {
                index += 2;
            } while (is(index, ",") || is(index, "."));
        }
        return Math.min(index, tokens.size());
    }

    private static boolean isPartOfAType(Token token, int angles) {
        return token.kind() == Token.Kind.WORD
                || Set.of(".", "<", ">", "[", "]").contains(token.text())
                || (angles > 0 && Set.of(",", "?", "&").contains(token.text()));
    }

    private int afterAnnotation(int at) {
        int index = at + 2;
        while (is(index, ".")) {
            index += 2;
        }
        return is(index, "(") ? afterBrackets(index) : Math.min(index, tokens.size());
    }

    private int afterBrackets(int open) {
        return Brackets.after(tokens, open);
    }

    private boolean isWord(int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Token.Kind.WORD;
    }

    private boolean is(int index, String wanted) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(wanted);
    }
}
