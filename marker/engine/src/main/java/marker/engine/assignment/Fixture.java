package marker.engine.assignment;

/** A data file, and the URL at which student code gets it. */
public record Fixture(String name, String url, byte[] content) {}
