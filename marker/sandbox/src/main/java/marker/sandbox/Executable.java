package marker.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An interpreter, a virtual machine or any other program, with what it needs in a sandbox.
 *
 * @param path where it is on the host. A container runs the program of that name on its image's PATH
 * @param readOnlyMounts the host's files and folders that it needs, besides itself and the system's libraries. It sees
 *     each at the host's own path. A container has its image's files instead
 * @param environment its variables. It gets none of the marker's
 * @param exemptThreads parts of the names of its own threads whose time is charged to nobody; see {@link
 *     SandboxedProcess#started}
 */
public record Executable(
        Path path, List<Path> readOnlyMounts, Map<String, String> environment, List<String> exemptThreads) {}
