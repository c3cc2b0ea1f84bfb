package marker.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A JVM to start.
 *
 * @param libraries the one folder, besides the JDK, that it may read
 * @param arguments the JVM's arguments, given the path at which it sees that folder
 * @param memoryBytes what it and its children may hold in all
 * @param maxMessageBytes the longest message that it may send
 * @param hostTools see {@link #withHostTools}
 */
public record Launch(
        Path libraries,
        Function<String, List<String>> arguments,
        long memoryBytes,
        int maxMessageBytes,
        boolean hostTools) {

    public Launch(Path libraries, Function<String, List<String>> arguments, long memoryBytes, int maxMessageBytes) {
        this(libraries, arguments, memoryBytes, maxMessageBytes, false);
    }

    /**
     * The same JVM, able to start the host's shell, compilers and interpreters (in a container, the image's), and to
     * run what they build in its working folder. Its environment holds PATH, HOME, TMPDIR, LANG and TZ.
     */
    public Launch withHostTools() {
        return new Launch(libraries, arguments, memoryBytes, maxMessageBytes, true);
    }

    long scratchBytes() {
        return hostTools ? 128L << 20 : 16L << 20;
    }

    int maxScratchFiles() {
        return hostTools ? 10_000 : 2_000;
    }

    /** What the kernel lets one process map. A tool may end between two samples, so it gets no slack. */
    long bytesAProcess() {
        return hostTools ? memoryBytes : 2 * memoryBytes;
    }
}
