package marker.jvm.toolchain;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.sandbox.Sandbox;

/** A folder with one language's compiler, the course's libraries, and the marker's code that runs with them. */
public record ToolchainFolder(ToolchainContents contents, Path folder, List<String> jars, CheckedFiles files) {
    static final String OWN_JAR = "marker.jar";
    static final String LIBRARY_PREFIX = "with-";

    /** Prepares the toolchain on first use, and again if its files are damaged. Otherwise it needs no network. */
    public static ToolchainFolder of(ToolchainContents contents, Consumer<String> progress) {
        return ToolchainInstaller.install(contents, progress);
    }

    ToolchainFolder withArchives(CheckedFiles archives) {
        return new ToolchainFolder(contents, folder, jars, files.and(archives));
    }

    /** What submissions compile and run against, in a JVM that sees the folder at {@code root}. */
    public String libraryPath(String root) {
        return path(
                root,
                jars.stream()
                        .filter(jar -> jar.equals(OWN_JAR)
                                || jar.startsWith(LIBRARY_PREFIX)
                                || contents.isStandardLibrary(jar)));
    }

    /** The arguments for a JVM that runs submissions, with those that make it start sooner. */
    public List<String> withProbeArchive(Sandbox sandbox, String root, List<String> arguments) {
        // Mockito would otherwise attach its agent to the running JVM, which the sandbox forbids.
        Stream<String> agents = jars.stream()
                .filter(jar -> jar.startsWith(LIBRARY_PREFIX) && jar.contains("byte-buddy-agent"))
                .map(jar -> "-javaagent:" + root + "/" + jar);
        return withArchive(
                ClassArchives.PROBE,
                sandbox,
                root,
                Stream.concat(agents, arguments.stream()).toList());
    }

    List<String> withArchive(String program, Sandbox sandbox, String root, List<String> arguments) {
        String name = ClassArchives.nameOf(program, sandbox);
        return !files.stamps().containsKey(folder.resolve(name))
                ? arguments
                : Stream.concat(
                                Stream.of(
                                        "-XX:SharedArchiveFile=" + root + "/" + name,
                                        "-Xlog:cds*=off",
                                        // Moving an archive to a random address rewrites, and so copies, all of it.
                                        "-XX:+UnlockDiagnosticVMOptions",
                                        "-XX:ArchiveRelocationMode=0"),
                                arguments.stream())
                        .toList();
    }

    public String compilerPath(String root) {
        return path(root, jars.stream().filter(jar -> !jar.startsWith(LIBRARY_PREFIX)));
    }

    private static String path(String root, Stream<String> jars) {
        return jars.map(jar -> root + "/" + jar).collect(joining(File.pathSeparator));
    }

    /** The jars that lie in a folder now, unchecked. */
    public static ToolchainFolder asItStands(ToolchainContents contents, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> jars = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".jar"))
                    .sorted()
                    .toList();
            return new ToolchainFolder(contents, folder, jars, CheckedFiles.NONE);
        }
    }
}
