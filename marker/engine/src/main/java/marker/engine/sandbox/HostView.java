package marker.engine.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The little of the host that a JVM needs: itself, the system's libraries, a few devices and tools. */
final class HostView {
    static final List<String> DEVICES = List.of("/dev/null", "/dev/zero", "/dev/random", "/dev/urandom");
    static final String TOOLS = "/opt/tools/";
    private static final List<String> TOOL_FOLDERS =
            List.of("/usr/bin", "/bin", "/usr/sbin", "/sbin", "/usr/local/bin");

    private HostView() {}

    static Path javaHome() throws IOException {
        return Path.of(System.getProperty("java.home")).toRealPath();
    }

    /** Paths to show read-only where they are. */
    static List<Path> readable() throws IOException {
        Set<Path> paths = new TreeSet<>(List.of(javaHome()));
        Stream.of("/usr/lib", "/usr/lib64", "/lib", "/lib64", "/etc/ld.so.cache")
                .map(Path::of)
                .filter(Files::exists)
                .forEach(paths::add);
        paths.addAll(foldersThatTheJdkLinksTo());
        return paths.stream()
                .filter(path -> paths.stream().noneMatch(other -> !other.equals(path) && path.startsWith(other)))
                .toList();
    }

    static Path tool(String name) throws IOException {
        return Stream.concat(
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)),
                        TOOL_FOLDERS.stream())
                .filter(folder -> folder.startsWith("/"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IOException("`" + name + "` is not installed"));
    }

    /** Linux distributions keep a JDK's settings and time zones outside it. */
    private static Set<Path> foldersThatTheJdkLinksTo() throws IOException {
        Set<Path> folders = new TreeSet<>();
        try (Stream<Path> links = Files.find(javaHome(), 5, (path, attributes) -> attributes.isSymbolicLink())) {
            for (Path link : links.filter(Files::exists).toList()) {
                Path target = link.toRealPath();
                int depth = target.startsWith("/etc") ? 2 : 3;
                if ((target.startsWith("/etc") || target.startsWith("/usr/share")) && target.getNameCount() >= depth) {
                    folders.add(Path.of("/").resolve(target.subpath(0, depth)));
                }
            }
        }
        folders.removeIf(folder -> !String.valueOf(folder.getFileName()).matches("java.*|jdk.*|crypto-policies"));
        return folders;
    }
}
