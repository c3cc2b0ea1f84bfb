package marker.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Words, numbers and quoted texts, as in a command line. It knows no comments, since each language has its own. */
final class PlainGrammar implements Grammar {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<literal>\"[^\"\\n]*+\"|'[^'\\n]*+')|(?<number>\\d[\\w.]*+)|(?<word>[\\p{L}_][\\p{L}\\p{N}_]*+)|\\S");

    @Override
    public List<Token> tokens(String text, Span span) {
        List<Token> tokens = new ArrayList<>();
        Matcher next = TOKEN.matcher(text).region(span.start(), span.end());
        while (next.find()) {
            tokens.add(new Token(kindOf(next), next.start(), next.end(), next.group()));
        }
        return tokens;
    }

    /** No definition is known in such code, so the text is all that there is. */
    @Override
    public Declaration declarationIn(String text, Span span) {
        return new Declaration() {
            @Override
            public String declaration() {
                return span.of(text);
            }

            @Override
            public Optional<Span> body() {
                return Optional.empty();
            }
        };
    }

    private static Token.Kind kindOf(Matcher token) {
        if (token.group("literal") != null) {
            return Token.Kind.LITERAL;
        }
        return token.group("number") != null
                ? Token.Kind.NUMBER
                : token.group("word") != null ? Token.Kind.WORD : Token.Kind.OTHER;
    }
}
