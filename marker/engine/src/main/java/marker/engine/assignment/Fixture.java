package marker.engine.assignment;

/**
 * A data file.
 *
 * @param url where student code gets it; its name again, if it is only a file in the working folder
 */
public record Fixture(String name, String url, byte[] content) {}
