package marker.engine.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Folders;
import marker.common.Reasons;
import marker.compiler.CompilerServer;
import marker.engine.assignment.Language;
import marker.probe.Probe;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteException;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.eclipse.aether.artifact.Artifact;

/** Builds a toolchain's folder aside and renames it into place, so that a killed or parallel run leaves no half. */
final class ToolchainInstaller {
    private static final String CHECKSUMS = "jars.checksums";

    private ToolchainInstaller() {}

    /** Fills a folder with jars, using the other for its own files. */
    private interface Filler {
        void fill(Path draft, Path work) throws IOException;
    }

    static synchronized Toolchain install(Language language, Consumer<String> progress) {
        if (language.isJava()
                && Integer.parseInt(language.version()) > Runtime.version().feature()) {
            throw new BadInputException("This assignment is in " + language + ", but the marker is running on Java "
                    + Runtime.version().feature() + ". Set JAVA_HOME to JDK " + language.version() + " or later.");
        }
        String name = (language.isScala() ? "scala-" + language.version() : "java") + "-"
                + Jars.digestBeside(Probe.class, CompilerServer.class).substring(0, 12);
        try {
            Filler compiler = (draft, work) -> {
                progress.accept("Preparing " + language + " (only the first time)");
                addCompiler(language, draft, work);
            };
            if (language.libraries().isEmpty()) {
                return installed(language, name, progress, compiler);
            }
            String libraries =
                    new Digest().add(String.join(" ", language.libraries())).hex();
            return installed(language, name + "-" + libraries.substring(0, 12), progress, (draft, work) -> {
                Toolchain base = installed(language, name, progress, compiler);
                progress.accept("Fetching the course's libraries (only the first time)");
                addLibraries(base, draft);
            });
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot keep " + language + " in the cache (" + Reasons.of(e)
                            + "). Set MARKER_CACHE to a folder that you can write to.",
                    e);
        }
    }

    private static Toolchain installed(Language language, String name, Consumer<String> progress, Filler filler)
            throws IOException {
        Path folder = Folders.cache().resolve("toolchains").resolve(name);
        Optional<CheckedFiles> jars = CheckedFiles.check(folder.resolve(CHECKSUMS));
        if (jars.isEmpty()) {
            if (Files.exists(folder)) {
                progress.accept("Repairing " + folder + ", in which a file is missing or damaged");
            }
            make(folder, filler);
            jars = CheckedFiles.check(folder.resolve(CHECKSUMS));
        }
        CheckedFiles checked =
                jars.orElseThrow(() -> new IOException("the files in " + folder + " do not stay as they were written"));
        return new Toolchain(language, folder, checked.names(), checked);
    }

    private static void make(Path folder, Filler filler) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(requireNonNull(folder.getParent())), ".draft-");
        try {
            Path draft = Files.createDirectory(work.resolve("toolchain"));
            filler.fill(draft, work);
            CheckedFiles.record(draft.resolve(CHECKSUMS), jarsIn(draft));
            if (CheckedFiles.check(folder.resolve(CHECKSUMS)).isEmpty()) {
                if (Files.exists(folder)) {
                    Files.move(folder, work.resolve("damaged"), StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // Another run may have finished first.
            if (CheckedFiles.check(folder.resolve(CHECKSUMS)).isEmpty()) {
                throw e;
            }
        } finally {
            Folders.discard(work);
        }
    }

    private static void addCompiler(Language language, Path draft, Path work) throws IOException {
        SortedMap<String, byte[]> own = Jars.beside(Probe.class);
        own.putAll(Jars.beside(CompilerServer.class));
        Files.write(draft.resolve(Toolchain.OWN_JAR), Jars.of(own));
        if (language.isScala()) {
            String compiler = language.isScala3() ? "scala3-compiler_3" : "scala-compiler";
            for (Artifact jar : MavenArtifacts.resolve(
                    List.of("org.scala-lang:" + compiler + ":" + language.version()), language.toString())) {
                Files.copy(jar.getFile().toPath(), draft.resolve(jar.getFile().getName()));
            }
            SortedMap<String, byte[]> all =
                    compileOwnScala(new Toolchain(language, draft, jarsIn(draft), CheckedFiles.NONE), own, work);
            own.keySet().stream().filter(path -> path.endsWith(".class")).forEach(path -> all.put(path, own.get(path)));
            Files.write(draft.resolve(Toolchain.OWN_JAR), Jars.of(all));
        }
    }

    private static void addLibraries(Toolchain base, Path draft) throws IOException {
        Language language = base.language();
        for (Artifact jar : MavenArtifacts.resolve(language.libraries(), "the course's libraries")) {
            boolean inToolchain = language.isScala() && jar.getArtifactId().matches("scala3?-library(_3)?");
            if (!inToolchain && jar.getExtension().equals("jar")) {
                Files.copy(
                        jar.getFile().toPath(),
                        draft.resolve(Toolchain.LIBRARY_PREFIX + jar.getGroupId() + "-"
                                + jar.getFile().getName()));
            }
        }
        for (String jar : base.jars()) {
            Files.copy(base.folder().resolve(jar), draft.resolve(jar));
        }
        if (!base.files().areUnchanged()) {
            throw new IOException("the files in " + base.folder() + " changed while they were being copied");
        }
    }

    private static SortedMap<String, byte[]> compileOwnScala(Toolchain draft, Map<String, byte[]> own, Path work)
            throws IOException {
        boolean scala3 = draft.language().isScala3();
        Path classes = Files.createDirectory(work.resolve("classes"));
        String classPath = draft.compilerPath(draft.folder().toString());
        CommandLine command = new CommandLine(Path.of(System.getProperty("java.home"), "bin", "java"));
        command.addArguments(
                new String[] {
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Xss8m",
                    "-cp",
                    classPath,
                    scala3 ? "dotty.tools.dotc.Main" : "scala.tools.nsc.Main",
                    "-nowarn",
                    "-classpath",
                    classPath,
                    "-d",
                    classes.toString()
                },
                false);
        for (Map.Entry<String, byte[]> file : own.entrySet()) {
            if (file.getKey().startsWith("marker/probe/scala/")
                    || file.getKey().startsWith("marker/compiler/scala" + (scala3 ? 3 : 2))) {
                command.addArgument(
                        Files.write(work.resolve(Path.of(file.getKey()).getFileName()), file.getValue())
                                .toString(),
                        false);
            }
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        DefaultExecutor executor = DefaultExecutor.builder().get();
        executor.setStreamHandler(new PumpStreamHandler(output));
        executor.setWatchdog(
                ExecuteWatchdog.builder().setTimeout(Duration.ofMinutes(15)).get());
        try {
            executor.execute(command);
        } catch (ExecuteException e) {
            throw new BadInputException(
                    "The marker cannot drive " + draft.language() + " on Java "
                            + Runtime.version().feature()
                            + ". Choose another version, such as `scala 3.7.4` or `scala 2.13.18`. Its compiler said:\n"
                            + output.toString(UTF_8).lines().limit(12).collect(joining("\n")),
                    e);
        }
        return Jars.filesUnder(classes);
    }

    private static List<String> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
