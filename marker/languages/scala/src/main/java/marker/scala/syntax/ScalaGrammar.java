package marker.scala.syntax;

import java.util.List;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Token;
import marker.jvm.JvmGrammar;
import marker.protocol.code.Span;

/** Scala 2 and Scala 3 differ in nothing that this looks at. */
public final class ScalaGrammar implements JvmGrammar {
    @Override
    public List<Token> tokens(String text, Span span) {
        return ScalaLexer.tokens(text, span);
    }

    @Override
    public Declaration declarationIn(String text, Span span) {
        return new ScalaHeader(text, span);
    }
}
