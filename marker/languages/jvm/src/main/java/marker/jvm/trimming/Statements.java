package marker.jvm.trimming;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Splits the body of a method or block, by its tokens alone. */
public final class Statements {
    private static final Set<String> CONTINUATIONS =
            Set.of("else", "catch", "finally", "then", "do", "yield", "end", ".", ";");

    private Statements() {}

    public static Span spanOf(List<Token> tokens) {
        return new Span(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
    }

    /** The statements of a body, which may come with its braces. */
    public static List<List<Token>> of(List<Token> body, Function<List<Token>, List<List<Token>>> split) {
        boolean braced = !body.isEmpty() && body.get(0).is("{") && Brackets.after(body, 0) == body.size();
        List<Token> inside = braced ? body.subList(1, body.size() - 1) : body;
        List<List<Token>> statements = new ArrayList<>();
        for (List<Token> next : split.apply(inside)) {
            if (!statements.isEmpty() && CONTINUATIONS.contains(next.get(0).text())) {
                statements.get(statements.size() - 1).addAll(next);
            } else {
                statements.add(new ArrayList<>(next));
            }
        }
        return statements;
    }

    /** The block that a statement ends in, from its brace or after its colon; empty if there is none. */
    public static List<Token> lastBlockOf(List<Token> tokens, Lines lines) {
        for (int i = 0; i < tokens.size(); i = after(tokens, i)) {
            Token token = tokens.get(i);
            if (token.is("{") && after(tokens, i) == tokens.size()) {
                return tokens.subList(i, tokens.size());
            }
            if (token.is(":")
                    && i + 1 < tokens.size()
                    && lines.lineOf(tokens.get(i + 1).start()) > lines.lineOf(token.start())) {
                return tokens.subList(i + 1, tokens.size());
            }
        }
        return List.of();
    }

    /** The place after a token, or after the brackets that it opens. */
    public static int after(List<Token> tokens, int index) {
        return tokens.get(index).nesting() > 0 ? Brackets.after(tokens, index) : index + 1;
    }
}
