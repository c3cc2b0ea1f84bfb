package marker.jvm.toolchain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.common.BadInputException;
import marker.compiler.Bridge;
import marker.engine.language.Toolchain;
import marker.probe.Probe;

/** What one language's toolchain is made of. Two that are equal make the same toolchain. */
public interface ToolchainContents {
    /**
     * How the resident compiler starts.
     *
     * @param bridge the name of its {@link Bridge}
     * @param options for its JVM
     * @param rehearsal a file's name, and then texts to compile under it
     */
    record CompilerStart(String bridge, List<String> options, List<String> rehearsal) {}

    /** For messages. */
    String title();

    /** How the name of its folder in the cache starts. */
    String folderName();

    Libraries libraries();

    /** The language's own files that go in the sandbox, by their paths in the marker's jar there. */
    Map<String, byte[]> ownFiles();

    /** Throws {@link BadInputException} if this JDK will not do. */
    default void requireToRunHere() {}

    /** Adds any jars to a new folder, and gives what the marker's jar must hold in the end. {@code work} is for other files. */
    default Map<String, byte[]> addCompiler(Path folder, Path work, Map<String, byte[]> own) throws IOException {
        return own;
    }

    /** Whether submissions need this one of the compiler's jars. */
    default boolean isStandardLibrary(String jarName) {
        return false;
    }

    /** Empty if nothing is compiled. */
    Optional<CompilerStart> compiler();

    /** See {@link Probe#main}. */
    List<String> probeArguments();

    /** A main class that touches what most submissions need. */
    String probeRehearsal();

    /** See {@link Toolchain#mayRunCode}. */
    default boolean mayRunCode(List<String> texts) {
        return false;
    }
}
