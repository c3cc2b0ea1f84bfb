package marker.engine.syntax;

/** A name for the value of some code: an input, or an entry of a check's {@code for}. */
public record Binding(String name, Code code) {}
