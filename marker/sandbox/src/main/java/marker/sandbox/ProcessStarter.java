package marker.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a {@link Sandbox} starts its JVMs: on this host, or in containers. */
interface ProcessStarter extends AutoCloseable {
    /** Moves the pipes to descriptors 3 and 4, leaves the input at its end, and joins the two outputs. */
    String REDIRECT = "exec 3<&0 4>&1 </dev/null 1>&2; exec \"$@\"";

    String NOBODY = "65534";

    /** Whether its JVMs run as a user who may not read the marker's own folders. */
    boolean runsAsAnotherUser();

    /** Names the JDK that runs inside. */
    String jdk();

    /** Within walls, {@code libraries} is at {@link Namespaces#LIBRARIES} and {@code output} at {@link Namespaces#OUTPUT}. */
    StartedProcess start(Launch launch, List<String> javaArguments, Path libraries, @Nullable Path output)
            throws IOException;

    void hide(Path folder);

    @Override
    void close();

    /** All the environment that a JVM with tools has. One without has none. */
    static List<String> environmentForTools(String path, String scratch) {
        return List.of("PATH=" + path, "HOME=" + scratch, "TMPDIR=" + scratch, "LANG=C.UTF-8", "TZ=UTC");
    }
}
