package marker.engine.syntax;

import static java.util.stream.Collectors.joining;

import marker.protocol.code.Span;

/** Puts a text in place of a span. */
public record Edit(Span span, String replacement) {

    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }

    /** Spaces in place of all but the line ends, so that nothing after it moves. */
    public static Edit blank(Span span, String text) {
        return new Edit(
                span,
                span.of(text).chars().mapToObj(c -> c == '\n' ? "\n" : " ").collect(joining()));
    }
}
