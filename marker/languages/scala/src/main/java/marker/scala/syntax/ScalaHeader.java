package marker.scala.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** The start of a definition, up to its body. It is read from tokens, so a broken body does not matter. */
public final class ScalaHeader implements Declaration {
    static final Set<String> MODIFIERS = Set.of(
            "private",
            "protected",
            "final",
            "override",
            "implicit",
            "lazy",
            "sealed",
            "abstract",
            "case",
            "inline",
            "transparent",
            "open",
            "opaque",
            "infix");
    static final Set<String> CONTAINERS = Set.of("object", "class", "trait", "enum");
    private static final Set<String> KEYWORDS = Set.of(
            "def",
            "val",
            "var",
            "given",
            "type",
            "object",
            "class",
            "trait",
            "enum",
            "import",
            "export",
            "extension",
            "package");

    private final String text;
    private final List<Token> tokens;
    private final int firstModifier;
    private final int keyword;

    public ScalaHeader(String text, Span span) {
        this(text, ScalaLexer.tokens(text, span));
    }

    ScalaHeader(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
        int index = 0;
        while (is(index, "@")) {
            index = afterAnnotation(index);
        }
        firstModifier = index;
        while (index < tokens.size() && MODIFIERS.contains(tokens.get(index).text())) {
            index = is(index + 1, "[") ? afterBrackets(index + 1) : index + 1;
        }
        keyword = index;
    }

    public static ScalaHeader of(Definition definition) {
        return new ScalaHeader(definition.source().text(), definition.span());
    }

    @Override
    public String declaration() {
        return keyword() + signature();
    }

    /** Such as {@code def}; empty if this is no definition. */
    public String keyword() {
        return keyword < tokens.size() && KEYWORDS.contains(tokens.get(keyword).text())
                ? tokens.get(keyword).text()
                : "";
    }

    public Optional<Token> name() {
        return keyword().isEmpty() || keyword + 1 >= tokens.size()
                ? Optional.empty()
                : Optional.of(tokens.get(keyword + 1))
                        .filter(token -> token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.OPERATOR);
    }

    /** As they are written, with a space after them; without annotations. */
    public String modifiers() {
        return keyword < tokens.size()
                ? text.substring(
                        tokens.get(firstModifier).start(), tokens.get(keyword).start())
                : "";
    }

    public boolean hasModifier(String modifier) {
        return tokens.subList(firstModifier, keyword).stream().anyMatch(token -> token.is(modifier));
    }

    /** Takes away a {@code private} or {@code protected}. */
    @Override
    public Optional<Edit> madePublic() {
        return IntStream.range(firstModifier, keyword)
                .filter(index -> is(index, "private") || is(index, "protected"))
                .boxed()
                .findFirst()
                .flatMap(index -> {
                    int next = is(index + 1, "[") ? afterBrackets(index + 1) : index + 1;
                    return next < tokens.size()
                            ? Optional.of(new Edit(
                                    new Span(
                                            tokens.get(index).start(),
                                            tokens.get(next).start()),
                                    ""))
                            : Optional.empty();
                });
    }

    /** Makes a plain {@code val} lazy. */
    @Override
    public Optional<Edit> madeLazy() {
        return keyword().equals("val") && !hasModifier("lazy")
                ? Optional.of(Edit.insert(tokens.get(keyword).start(), "lazy "))
                : Optional.empty();
    }

    /** The tokens of its parameter lists, less the parameters' names. Two functions that share them cannot both exist. */
    public List<String> parameterTypes() {
        return IntStream.range(Math.min(keyword + 2, tokens.size()), find(Set.of(":", "=", "{")))
                .filter(index -> !is(index + 1, ":") || tokens.get(index).nesting() != 0)
                .mapToObj(index -> tokens.get(index).text())
                .toList();
    }

    public boolean hasResultType() {
        return find(Set.of(":")) < find(Set.of("="));
    }

    /** From just after the keyword to just before the body: {@code  clean(s: String): List[String]}. */
    public String signature() {
        return keyword < tokens.size() ? text.substring(tokens.get(keyword).end(), signatureEnd()) : "";
    }

    public int signatureEnd() {
        return tokens.get(Math.max(keyword, bodyOpener() - 1)).end();
    }

    /** What follows the equals sign, less any end marker. */
    @Override
    public Optional<Span> body() {
        int first = find(Set.of("=")) + 1;
        int last = tokens.size() - 1;
        last -= is(last - 1, "end")
                        && name().filter(name -> is(tokens.size() - 1, name.text()))
                                .isPresent()
                ? 2
                : 0;
        return first <= last
                ? Optional.of(
                        new Span(tokens.get(first - 1).end(), tokens.get(last).end()))
                : Optional.empty();
    }

    /** Whether the body is the template's {@code ???} and nothing else. */
    public boolean isUnfinished() {
        return body().map(span -> ScalaLexer.tokens(text, span).stream()
                        .filter(token -> token.nesting() == 0)
                        .map(Token::text)
                        .toList())
                .filter(List.of("???")::equals)
                .isPresent();
    }

    /** An object's {@code extends} clause. */
    @Override
    public Optional<Span> parents() {
        int end = find(Set.of("{", ":"));
        return is(keyword + 2, "extends") && end > keyword + 2
                ? Optional.of(new Span(
                        tokens.get(keyword + 1).end(), tokens.get(end - 1).end()))
                : Optional.empty();
    }

    /** The brace or colon that opens a class's or object's body. */
    Optional<Token> templateOpener() {
        int index = find(Set.of("{", ":"));
        return index < tokens.size() ? Optional.of(tokens.get(index)) : Optional.empty();
    }

    boolean isOnlyAnnotations() {
        return firstModifier > 0 && firstModifier >= tokens.size();
    }

    /** Scala 2 allows {@code def f() { ... }}, and a forgotten equals sign looks the same. */
    private int bodyOpener() {
        return find(Set.of("=", "{"));
    }

    /** The first of these tokens after the keyword and outside brackets, or the number of tokens. */
    private int find(Set<String> wanted) {
        int depth = 0;
        for (int index = keyword + 1; index < tokens.size(); index++) {
            if (depth == 0 && wanted.contains(tokens.get(index).text())) {
                return index;
            }
            depth += tokens.get(index).nesting();
        }
        return tokens.size();
    }

    private int afterAnnotation(int at) {
        int index = at + 2;
        while (is(index, ".")) {
            index += 2;
        }
        while (is(index, "(") || is(index, "[")) {
            index = afterBrackets(index);
        }
        return Math.min(index, tokens.size());
    }

    private int afterBrackets(int open) {
        int index = open;
        int depth = 0;
        do {
            depth += tokens.get(index++).nesting();
        } while (depth > 0 && index < tokens.size());
        return index;
    }

    private boolean is(int index, String wanted) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(wanted);
    }
}
