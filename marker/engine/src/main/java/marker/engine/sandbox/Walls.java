package marker.engine.sandbox;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to confine a command. */
interface Walls {
    String LIBRARIES = "/opt/marker";
    String OUTPUT = "/opt/output";
    String SCRATCH = "/tmp";
    long SCRATCH_BYTES = 16L << 20;
    int MAX_SCRATCH_FILES = 2_000;
    int MAX_THREADS = 256;

    /**
     * The start of a command line that runs the rest with the host's view, {@code libraries} at {@link #LIBRARIES},
     * any {@code output} folder, writable, at {@link #OUTPUT}, and nothing else.
     */
    List<String> around(Path libraries, @Nullable Path output);
}
