package marker.protocol.code;

/** A compile error. The file is empty, and the offset -1, if the compiler names no place. */
public record Problem(String file, int offset, String message) {}
