package marker.jvm;

import javax.lang.model.SourceVersion;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;

/** What the grammars of the JVM's languages share. */
public interface JvmGrammar extends Grammar {
    @Override
    default boolean mayHoldCode(Token literal) {
        return literal.text().contains("$");
    }

    @Override
    default boolean isKeyword(String word) {
        return SourceVersion.isKeyword(word);
    }
}
