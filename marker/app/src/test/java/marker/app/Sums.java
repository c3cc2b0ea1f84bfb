package marker.app;

import java.io.IOException;
import java.nio.file.Path;
import marker.course.testing.Folders;

/** A small assignment for tests that are not about a language. It is in Java, whose compiler starts soonest. */
final class Sums {
    static final String FILE = "Sums.java";
    static final String RIGHT = """
            class Sums {
                static int twice(int n) { return 2 * n; }
                static int half(int n) { return Math.floorDiv(n, 2); }
            }
            """;

    /** Rounds -3 towards zero, and so gets 4 out of 10. */
    static final String TRUNCATES = RIGHT.replace("Math.floorDiv(n, 2)", "n / 2");

    static final String SCHEME = """
            language: java 17
            parts:
              - file: Sums.java
                tasks:
                  - {title: twice, marks: 4, checks: [twice(3)]}
                  - {title: half, marks: 6, checks: [half(8), half(-3)]}
            """;

    private Sums() {}

    /** Returns the assignment's folder. */
    static Path writeInto(Path parent) throws IOException {
        Path folder = parent.resolve("sums");
        Folders.write(folder.resolve("assignment.yaml"), SCHEME);
        Folders.write(folder.resolve(FILE), RIGHT);
        return folder;
    }
}
