package marker.engine.language;

import java.util.List;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Takes definitions out of a template. */
public final class Removals {
    private Removals() {}

    /** With the comments above it and beside it, which may give the solution away. */
    public static Edit of(Definition definition) {
        SourceText source = definition.source();
        Lines lines = source.lines();
        Span span = definition.span();
        List<Token> before = source.tokens(new Span(0, span.start()));
        int start =
                before.isEmpty() ? 0 : endOfLine(before.get(before.size() - 1).end(), source);
        int end = lines.span(lines.lineOf(span.end())).end();
        boolean endsItsLine = source.tokens(new Span(span.end(), end)).isEmpty();
        return new Edit(new Span(Math.min(start, span.start()), endsItsLine ? end : span.end()), "");
    }

    /** The offset itself if more code, or a comment that goes on, follows on its line. */
    private static int endOfLine(int offset, SourceText source) {
        int end = source.lines().span(source.lines().lineOf(offset)).end();
        return source.tokens(new Span(offset, end)).isEmpty() ? end : offset;
    }
}
