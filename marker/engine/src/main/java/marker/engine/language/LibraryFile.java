package marker.engine.language;

import java.nio.file.Path;
import marker.common.Digest;

/** A library that the course supplies as a file. Two are equal if they were read from one place with one content. */
public final class LibraryFile {
    private final Path origin;
    private final String name;
    private final byte[] content;
    private final String digest;

    /** No other library of the assignment has that {@code name}. */
    public LibraryFile(Path origin, String name, byte[] content) {
        this.origin = origin;
        this.name = name;
        this.content = content;
        this.digest = new Digest().add(name).add(content).hex();
    }

    public Path origin() {
        return origin;
    }

    public String name() {
        return name;
    }

    /** Its path from the folder of a kit's scheme. */
    public String pathInKit() {
        return "lib/" + name;
    }

    public byte[] content() {
        return content;
    }

    public String digest() {
        return digest;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LibraryFile file && origin.equals(file.origin) && digest.equals(file.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }
}
