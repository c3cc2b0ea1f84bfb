package marker.python.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** A module holds the functions, and loading it runs every one of its statements. */
public final class PythonGrammar implements Grammar {
    private static final Set<String> KEYWORDS = Set.of(
            ("False None True and as assert async await break class continue def del elif else except finally for from global "
                            + "if import in is lambda nonlocal not or pass raise return try while with yield")
                    .split(" ", -1));

    @Override
    public List<Token> tokens(String text, Span span) {
        return PythonLexer.tokens(text, span);
    }

    @Override
    public Declaration declarationIn(String text, Span span) {
        return new PythonHeader(text, span);
    }

    @Override
    public boolean runsOnLoading(Statement.Kind kind) {
        return true;
    }

    @Override
    public boolean mayHoldCode(Token literal) {
        return literal.text().matches("(?is)r?[ft].*");
    }

    @Override
    public Optional<String> placeOf(SourceText source, int offset) {
        return Notebooks.placeOf(source, offset);
    }

    @Override
    public boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }
}
