package marker.server.upload;

/** A stored upload. {@code before} is the commit of the one before it, or all zeros. */
public record Upload(String commit, String before, Receipt receipt) {}
