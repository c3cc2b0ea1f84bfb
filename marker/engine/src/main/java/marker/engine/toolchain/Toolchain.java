package marker.engine.toolchain;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.engine.assignment.Language;
import marker.sandbox.Sandbox;

/** A folder with one language's compiler, the course's libraries, and the marker's code that runs with them. */
public record Toolchain(Language language, Path folder, List<String> jars, CheckedFiles files) {
    /** A new heap is mostly page faults. Only Linux knows the option, and only uses it if the kernel allows. */
    public static final List<String> LARGE_PAGES =
            List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages");

    static final String OWN_JAR = "marker.jar";
    static final String LIBRARY_PREFIX = "with-";

    /** Prepares the toolchain on first use, and again if its files are damaged. Otherwise it needs no network. */
    public static Toolchain of(Language language, Consumer<String> progress) {
        return ToolchainInstaller.install(language, progress);
    }

    Toolchain withArchives(CheckedFiles archives) {
        return new Toolchain(language, folder, jars, files.and(archives));
    }

    /** What submissions compile and run against, in a JVM that sees the folder at {@code root}. */
    public String libraryPath(String root) {
        return path(
                root,
                jars.stream()
                        .filter(jar -> jar.equals(OWN_JAR)
                                || jar.startsWith(LIBRARY_PREFIX)
                                || jar.startsWith("scala-library")
                                || jar.startsWith("scala3-library")));
    }

    /** The arguments for a JVM that runs submissions, with those that make it start sooner. */
    public List<String> withProbeArchive(Sandbox sandbox, String root, List<String> arguments) {
        // Mockito would otherwise attach its agent to the running JVM, which the sandbox forbids.
        Stream<String> agents = jars.stream()
                .filter(jar -> jar.startsWith(LIBRARY_PREFIX + "net.bytebuddy-byte-buddy-agent"))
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

    String compilerPath(String root) {
        return path(root, jars.stream().filter(jar -> !jar.startsWith(LIBRARY_PREFIX)));
    }

    private static String path(String root, Stream<String> jars) {
        return jars.map(jar -> root + "/" + jar).collect(joining(File.pathSeparator));
    }
}
