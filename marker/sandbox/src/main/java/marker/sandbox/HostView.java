package marker.sandbox;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Folders;

/** The little of the host that a sandbox sees: its program, the system's libraries, a few devices, and tools if it asks. */
final class HostView {
    static final String TOOLS = "/opt/tools/";
    private static final List<String> TOOL_FOLDERS =
            List.of("/usr/bin", "/bin", "/usr/sbin", "/sbin", "/usr/local/bin");
    private static final List<String> DEVICES = List.of("/dev/null", "/dev/zero", "/dev/random", "/dev/urandom");
    private static final List<String> SYSTEM_LIBRARIES =
            List.of("/usr/lib", "/usr/lib64", "/lib", "/lib64", "/etc/ld.so.cache");
    private static final List<String> FOR_TOOLS = List.of("/usr", "/bin", "/sbin", "/lib32", "/libx32");

    /** What compilers and interpreters link to in /etc. */
    private static final String SETTINGS_OF_TOOLS = "{alternatives,ld.so.conf,ld.so.conf.d,java*,python*,perl,R}";

    private static final List<Mount> LINKS_FOR_TOOLS = List.of(
            Mount.link("/proc/self/fd", "/dev/fd"),
            Mount.link("/proc/self/fd/0", "/dev/stdin"),
            Mount.link("/proc/self/fd/1", "/dev/stdout"),
            Mount.link("/proc/self/fd/2", "/dev/stderr"),
            Mount.link(SandboxPaths.SCRATCH, "/dev/shm"));

    /** To hide one of these would hide the tools too. */
    private static final Pattern SYSTEM_FOLDER = Pattern.compile("(/usr(/local)?)?(/(s?bin|lib\\w*|share|include))?");

    private final Map<MountsKey, List<Mount>> known = new HashMap<>();
    private final Set<Path> hidden = new TreeSet<>();

    private record MountsKey(Executable executable, boolean tools) {}

    HostView() throws IOException {
        privateFolders().forEach(this::hide);
    }

    synchronized void hide(Path folder) {
        try {
            Path real = folder.toRealPath();
            if (Files.isDirectory(real)
                    && !SYSTEM_FOLDER.matcher(real.toString()).matches()) {
                hidden.add(real);
            }
        } catch (IOException absent) {
            // Then there is nothing to see.
        }
    }

    synchronized List<Mount> mounts(Executable executable, boolean tools) throws IOException {
        MountsKey key = new MountsKey(executable, tools);
        List<Mount> visible = known.get(key);
        if (visible == null) {
            visible = mountsFor(executable, tools);
            known.put(key, visible);
        }
        List<Mount> mounts = new ArrayList<>(visible);
        List<Path> toHide = hidden.stream()
                .filter(folder -> shows(mounts, folder) && !executable.path().startsWith(folder))
                .filter(Files::isDirectory)
                .toList();
        outermost(toHide).forEach(folder -> mounts.add(new Mount(Mount.Kind.HIDDEN, "", folder.toString())));
        return mounts;
    }

    private static List<Mount> mountsFor(Executable executable, boolean tools) throws IOException {
        Set<Path> paths = new TreeSet<>(executable.readOnlyMounts());
        paths.add(executable.path());
        SYSTEM_LIBRARIES.stream().map(Path::of).forEach(paths::add);
        if (!tools) {
            return mountsFor(paths);
        }
        FOR_TOOLS.stream().map(Path::of).forEach(paths::add);
        try (DirectoryStream<Path> settings = Files.newDirectoryStream(Path.of("/etc"), SETTINGS_OF_TOOLS)) {
            settings.forEach(paths::add);
        }
        return Stream.concat(mountsFor(paths).stream(), LINKS_FOR_TOOLS.stream())
                .toList();
    }

    private static boolean shows(List<Mount> mounts, Path path) {
        return mounts.stream()
                .anyMatch(mount -> mount.kind() == Mount.Kind.READABLE && path.startsWith(mount.target()));
    }

    private static List<Mount> mountsFor(Set<Path> paths) throws IOException {
        List<Mount> mounts = new ArrayList<>();
        List<Path> shown = outermost(paths.stream().filter(Files::exists).toList());
        for (Path path : shown) {
            // /lib stays a link to /usr/lib, so that what is hidden in one is hidden in both.
            Path real = path.toRealPath();
            mounts.add(
                    !real.equals(path) && shown.stream().anyMatch(real::startsWith)
                            ? Mount.link(real.toString(), path.toString())
                            : Mount.readable(path, path.toString()));
        }
        DEVICES.forEach(device -> mounts.add(new Mount(Mount.Kind.DEVICE, device, device)));
        return mounts;
    }

    private static List<Path> outermost(Collection<Path> paths) {
        return paths.stream()
                .filter(path -> paths.stream().noneMatch(other -> !other.equals(path) && path.startsWith(other)))
                .toList();
    }

    /** The marker's own folders, and those under /usr in which people keep their work. */
    private static List<Path> privateFolders() throws IOException {
        try {
            Path code = Path.of(HostView.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Stream.concat(
                            Stream.of(Folders.cache(), code.resolveSibling("")),
                            Stream.of(
                                            System.getProperty("marker.home", "/"),
                                            System.getProperty("user.home"),
                                            System.getProperty("java.io.tmpdir"),
                                            "/usr/src",
                                            "/usr/home",
                                            "/usr/local/src",
                                            "/usr/local/etc",
                                            "/usr/local/var")
                                    .map(Path::of))
                    .toList();
        } catch (URISyntaxException e) {
            throw new IOException("cannot tell where the marker is installed", e);
        }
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
}
