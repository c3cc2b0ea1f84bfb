package marker.scala.syntax;

import java.util.List;
import java.util.Set;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Token;
import marker.jvm.JvmGrammar;
import marker.protocol.code.Span;

/** Scala 2 and Scala 3 differ in nothing that this looks at. */
public final class ScalaGrammar implements JvmGrammar {
    private static final Set<String> BEYOND_JAVA = Set.of(
            "def",
            "given",
            "implicit",
            "lazy",
            "match",
            "object",
            "override",
            "sealed",
            "then",
            "trait",
            "type",
            "val",
            "var",
            "with",
            "yield");

    @Override
    public boolean isKeyword(String word) {
        return BEYOND_JAVA.contains(word) || JvmGrammar.super.isKeyword(word);
    }

    @Override
    public List<Token> tokens(String text, Span span) {
        return ScalaLexer.tokens(text, span);
    }

    @Override
    public Declaration declarationIn(String text, Span span) {
        return new ScalaHeader(text, span);
    }
}
