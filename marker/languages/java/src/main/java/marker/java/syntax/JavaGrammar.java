package marker.java.syntax;

import java.util.List;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Token;
import marker.jvm.JvmGrammar;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** The same for every version of Java. */
public final class JavaGrammar implements JvmGrammar {
    @Override
    public List<Token> tokens(String text, Span span) {
        return JavaLexer.tokens(text, span);
    }

    @Override
    public Declaration declarationIn(String text, Span span) {
        return new JavaHeader(text, tokens(text, span));
    }

    @Override
    public Statement.Kind holderKind() {
        return Statement.Kind.CLASS;
    }
}
