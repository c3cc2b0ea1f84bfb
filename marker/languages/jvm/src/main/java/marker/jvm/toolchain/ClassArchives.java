package marker.jvm.toolchain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.AtomicFiles;
import marker.common.Digest;
import marker.common.Threads;
import marker.compiler.Rehearsal;
import marker.probe.Preloader;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;

/**
 * Class-data archives, which spare each JVM the loading and verifying of library classes. They are made by rehearsals
 * that run no student code, and without one a JVM is only slower.
 */
final class ClassArchives {
    static final String PROBE = "probe";
    static final String COMPILER = "compiler";
    private static final Duration LIMIT = Duration.ofMinutes(3);

    private ClassArchives() {}

    /** An archive fits one JDK, and one place for the jars: inside a sandbox or outside. */
    static String nameOf(String program, Sandbox sandbox) {
        String fit = new Digest().add(JvmRuntime.jdkIn(sandbox)).hex();
        return program + "-" + fit.substring(0, 12) + ".jsa";
    }

    /** The toolchain with its sound archives. Those that are missing or damaged are made first. */
    static synchronized ToolchainFolder addedTo(ToolchainFolder toolchain, Sandbox sandbox) {
        Map<String, Function<String, List<String>>> rehearsals = new HashMap<>();
        rehearsals.put(PROBE, root -> probeRehearsal(toolchain, root));
        toolchain
                .contents()
                .compiler()
                .ifPresent(start -> rehearsals.put(
                        COMPILER,
                        root -> Stream.concat(
                                        JvmToolchain.compilerArguments(toolchain, start, root, Rehearsal.class)
                                                .stream(),
                                        start.rehearsal().stream())
                                .toList()));
        sandbox.librariesChanged(toolchain.folder());
        List<CheckedFiles> archives = Threads.map(List.copyOf(rehearsals.keySet()), rehearsals.size(), program -> {
            String name = nameOf(program, sandbox);
            Path list = toolchain.folder().resolve(name + ".checksums");
            return CheckedFiles.check(list)
                    .or(() -> make(name, list, requireNonNull(rehearsals.get(program)), toolchain, sandbox))
                    .orElse(CheckedFiles.NONE);
        });
        sandbox.librariesChanged(toolchain.folder());
        return toolchain.withArchives(archives.stream().reduce(CheckedFiles.NONE, CheckedFiles::and));
    }

    private static List<String> probeRehearsal(ToolchainFolder toolchain, String root) {
        List<String> arguments =
                new ArrayList<>(List.of("-Xmx1g", "-cp", toolchain.libraryPath(root), Preloader.class.getName()));
        if (toolchain.contents().libraries().hasJUnit()) {
            arguments.add("marker.probe.junit.SuiteRehearsal");
        }
        arguments.add(toolchain.contents().probeRehearsal());
        return arguments;
    }

    private static Optional<CheckedFiles> make(
            String name,
            Path list,
            Function<String, List<String>> rehearsal,
            ToolchainFolder toolchain,
            Sandbox sandbox) {
        Function<String, Launch> writingTo = file -> JvmRuntime.launch(
                toolchain.folder(),
                root -> Stream.concat(Stream.of("-XX:ArchiveClassesAtExit=" + file), rehearsal.apply(root).stream())
                        .toList(),
                3L << 30,
                1);
        try {
            byte[] archive = Files.isWritable(toolchain.folder()) ? sandbox.outputOf(writingTo, LIMIT) : new byte[0];
            // A rehearsal may fail because it was killed, so the next run tries again.
            if (archive.length == 0) {
                return Optional.empty();
            }
            AtomicFiles.write(toolchain.folder().resolve(name), archive);
            CheckedFiles.record(list, List.of(name));
            return CheckedFiles.check(list);
        } catch (IOException cannotBeKept) {
            return Optional.empty();
        }
    }
}
