package marker.engine.assignment;

import java.util.Arrays;
import marker.common.CodingLine;

/**
 * A file that the course supplies, and whose own copy is always the one that is marked.
 *
 * @param path from the assignment's folder, with forward slashes
 */
public record GivenFile(String path, byte[] content) {
    /** A kit keeps its copy under this further ending, so that a student's tools do not take it for a second source. */
    public static final String ENDING_IN_A_KIT = ".given";

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String text() {
        return CodingLine.decode(path, content).text();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GivenFile file && path.equals(file.path) && Arrays.equals(content, file.content);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
