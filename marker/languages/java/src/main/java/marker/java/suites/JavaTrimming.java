package marker.java.suites;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.jvm.trimming.JvmTrimming;
import marker.jvm.trimming.Outliner;
import marker.protocol.code.Span;

/** Cuts pieces out of Java. */
public final class JavaTrimming extends JvmTrimming {
    @Override
    protected Outliner outlinerOf(List<Definition> all, Grain grain) {
        return new JavaOutliner(all, grain);
    }

    @Override
    protected boolean isBeforeATag(Token token) {
        return false;
    }

    /** The last variable of {@code int a, b;} takes the comma before it, or if no other stays, the whole declaration. */
    @Override
    public Span widened(Span cut, Collection<Span> all, SourceText source) {
        List<Token> tokens = source.tokens();
        List<Token> own = source.tokens(cut);
        Optional<Token> semicolon = tokens.stream()
                .filter(token -> token.start() >= cut.end())
                .findFirst()
                .filter(token -> token.is(";") && !own.get(own.size() - 1).is(","));
        if (semicolon.isEmpty()) {
            return cut;
        }
        List<Token> before = tokens.stream()
                .filter(token ->
                        token.start() < cut.start() && all.stream().noneMatch(other -> other.contains(token.start())))
                .toList();
        int first = before.size();
        if (first > 0 && before.get(first - 1).is(",")) {
            return new Span(before.get(first - 1).start(), cut.end());
        }
        while (first > 0 && !before.get(first - 1).text().matches("[;{}]")) {
            first--;
        }
        return first == before.size()
                ? cut
                : new Span(before.get(first).start(), semicolon.get().end());
    }
}
