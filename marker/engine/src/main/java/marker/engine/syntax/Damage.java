package marker.engine.syntax;

import marker.protocol.code.Span;

/**
 * A statement that does not parse.
 *
 * @param offset where the trouble is
 * @param reason completes "it ..."
 * @param detail the compiler's message, or nothing
 */
public record Damage(Span span, int offset, String reason, String detail) {}
