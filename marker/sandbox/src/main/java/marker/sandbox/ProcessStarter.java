package marker.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a {@link Sandbox} starts its programs: on this host, or in containers. */
interface ProcessStarter {
    /** Moves the pipes to descriptors 3 and 4, leaves the input at its end, and joins the two outputs. */
    String REDIRECT = "exec 3<&0 4>&1 </dev/null 1>&2; exec \"$@\"";

    String NOBODY = "65534";

    /** Whether its programs run as a user who may not read the marker's own folders. */
    boolean runsAsAnotherUser();

    /** The id of the image that programs run in; nothing if they run on the host's own files. */
    Optional<String> image();

    /** If it isolates, {@code libraries} is at {@link SandboxPaths#LIBRARIES} and {@code output} at {@link SandboxPaths#OUTPUT}. */
    StartedProcess start(Launch launch, List<String> arguments, Path libraries, @Nullable Path output)
            throws IOException;

    void hide(Path folder);
}
