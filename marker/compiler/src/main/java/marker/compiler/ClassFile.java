package marker.compiler;

/** One compiled file, by its path in a jar. */
public record ClassFile(String path, byte[] bytes) {}
