package marker.protocol.code;

/** A text to compile. The name is what stack traces show. */
public record Source(String name, String text) {}
