package marker.toy;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.Compiler;
import marker.engine.language.Parser;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** The toy's tokens, and its files as one definition a line. */
final class ToySyntax implements Grammar, Parser {
    private static final Pattern TOKEN = Pattern.compile("#.*|\\w+|\\S");

    @Override
    public List<Token> tokens(String text, Span span) {
        return TOKEN.matcher(span.of(text))
                .results()
                .filter(token -> !token.group().startsWith("#"))
                .map(token -> new Token(
                        kindOf(token.group()), span.start() + token.start(), span.start() + token.end(), token.group()))
                .toList();
    }

    @Override
    public Declaration declarationIn(String text, Span span) {
        int equals = span.of(text).indexOf('=');
        return new Declaration() {
            @Override
            public String declaration() {
                return (equals < 0 ? span.of(text) : span.of(text).substring(0, equals)).strip();
            }

            @Override
            public Optional<Span> body() {
                return equals < 0 ? Optional.empty() : Optional.of(new Span(span.start() + equals + 1, span.end()));
            }
        };
    }

    /** The file itself holds the functions, as a script's wrapper does. */
    @Override
    public SourceFile read(SourceText source, Compiler compiler, Context context) {
        SourceFile file = SourceFile.unread(source);
        Definition holder = new Definition(
                source,
                Statement.Kind.OBJECT,
                List.of(SourceFile.WRAPPER + context.number()),
                file.root().span(),
                file.root(),
                null);
        file.root().add(holder);
        for (Span span : ToyLine.spansIn(source.text())) {
            String text = span.of(source.text());
            Damage damage = compiler.parse(text).problems().stream()
                    .findFirst()
                    .map(problem ->
                            new Damage(span, span.start() + problem.offset(), "has a syntax error", problem.message()))
                    .orElse(null);
            Statement.Kind kind = !text.contains("=")
                    ? Statement.Kind.EXPRESSION
                    : text.matches("\\w+\\(.*=.*") ? Statement.Kind.DEF : Statement.Kind.VAL;
            List<String> names = kind == Statement.Kind.EXPRESSION
                    ? List.of()
                    : List.of(tokens(text).get(0).text());
            holder.add(new Definition(source, kind, names, span, holder, damage));
        }
        return file;
    }

    private static Token.Kind kindOf(String token) {
        if (token.matches("\\w+")) {
            return token.matches("\\d+") ? Token.Kind.NUMBER : Token.Kind.WORD;
        }
        return token.equals("(") ? Token.Kind.OPEN : token.equals(")") ? Token.Kind.CLOSE : Token.Kind.OPERATOR;
    }
}
