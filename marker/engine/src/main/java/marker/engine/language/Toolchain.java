package marker.engine.language;

import java.util.List;
import java.util.Optional;
import marker.protocol.code.CompilerRequest;
import marker.protocol.wire.Request;
import marker.sandbox.Launch;

/** A language's installed tools, as the processes that the engine starts in the sandbox. See docs/protocol.md. */
public interface Toolchain {
    /** A process that answers {@link CompilerRequest}s. Empty if the code is never read. */
    Optional<Launch> compiler();

    /** A process that answers {@link Request}s, with room for that heap and that stack. */
    Launch probe(long heapBytes, long stackBytes);

    /** Whether its files are as they were when it was installed. It is asked often, so it must be quick. */
    boolean isSound();

    /** Whether compiling these texts might run code of theirs. Err towards yes, which costs only time. */
    default boolean mayRunCode(List<String> texts) {
        return false;
    }

    /** If a failure's words show that the code lacks something here that a student's own machine has, sentences on that. */
    default Optional<String> lackBehind(String failure) {
        return Optional.empty();
    }
}
