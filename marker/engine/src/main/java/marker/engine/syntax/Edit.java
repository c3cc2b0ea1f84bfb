package marker.engine.syntax;

import marker.compiler.Span;

/** Puts a text in place of a span. */
public record Edit(Span span, String replacement) {

    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }

    /** Spaces of the same length, so that nothing after it changes its column. */
    public static Edit blank(Span span) {
        return new Edit(span, " ".repeat(span.end() - span.start()));
    }
}
