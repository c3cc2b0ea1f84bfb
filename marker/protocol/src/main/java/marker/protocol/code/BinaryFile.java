package marker.protocol.code;

/** What a compiler made, or any other file that is kept as bytes. */
public record BinaryFile(String path, byte[] bytes) {}
