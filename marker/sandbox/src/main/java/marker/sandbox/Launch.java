package marker.sandbox;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A program to start.
 *
 * @param libraries the one folder of the marker's own that it may read
 * @param arguments its arguments, given the path at which it sees that folder
 * @param memoryBytes what it and its children may hold in all
 * @param maxMessageBytes the longest message that it may send
 * @param hostTools see {@link #withHostTools}
 * @param reservesAddresses see {@link #reservingAddresses}
 * @param placed see {@link #withRoomFor}
 */
public record Launch(
        Executable executable,
        Path libraries,
        Function<String, List<String>> arguments,
        long memoryBytes,
        int maxMessageBytes,
        boolean hostTools,
        boolean reservesAddresses,
        Room placed) {

    /** Space in the working folder. */
    public record Room(long bytes, int files) {}

    static final int MAX_THREADS = 256;

    public Launch(
            Executable executable,
            Path libraries,
            Function<String, List<String>> arguments,
            long memoryBytes,
            int maxMessageBytes) {
        this(executable, libraries, arguments, memoryBytes, maxMessageBytes, false, false, new Room(0, 0));
    }

    /**
     * The same program, able to start the host's shell, compilers and interpreters (in a container, the image's), and to
     * run what they build in its working folder. Its environment also holds PATH, HOME, TMPDIR, LANG and TZ.
     */
    public Launch withHostTools() {
        return new Launch(
                executable, libraries, arguments, memoryBytes, maxMessageBytes, true, reservesAddresses, placed);
    }

    /** The same program, able to reserve terabytes that it does not use, as a sanitizer does. The meter still limits what it uses. */
    public Launch reservingAddresses() {
        return new Launch(executable, libraries, arguments, memoryBytes, maxMessageBytes, hostTools, true, placed);
    }

    /** The same program, with room for the course's own files in its working folder, beside what it may write there. */
    public Launch withRoomFor(Room files) {
        return new Launch(
                executable, libraries, arguments, memoryBytes, maxMessageBytes, hostTools, reservesAddresses, files);
    }

    /** Its whole environment, given the PATH and the working folder that tools would have. */
    Map<String, String> environment(String path, String scratch) {
        Map<String, String> variables = new LinkedHashMap<>();
        if (hostTools) {
            variables.put("PATH", path);
            variables.put("HOME", scratch);
            variables.put("TMPDIR", scratch);
            variables.put("LANG", "C.UTF-8");
            variables.put("TZ", "UTC");
        }
        variables.putAll(new TreeMap<>(executable.environment()));
        return variables;
    }

    long scratchBytes() {
        return (hostTools ? 128L << 20 : 16L << 20) + placed.bytes();
    }

    int maxScratchFiles() {
        return (hostTools ? 10_000 : 2_000) + placed.files();
    }

    /** What the kernel lets one process map. A tool may end between two samples, so it gets no slack. */
    long bytesAProcess() {
        return reservesAddresses ? Long.MAX_VALUE : hostTools ? memoryBytes : 2 * memoryBytes;
    }
}
