package marker.engine.sandbox;

import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
/** One way to confine a command. */
interface Walls {
    String LIBRARIES = "/opt/marker";
    String SCRATCH = "/tmp";
    long SCRATCH_BYTES = 16L << 20;
    int MAX_SCRATCH_FILES = 2_000;
    int MAX_THREADS = 256;

    /**
     * The start of a command line that runs the rest with the host's view, {@code libraries} at {@link #LIBRARIES},
     * and nothing else.
     */
    List<String> around(Path libraries) throws IOException;
}
