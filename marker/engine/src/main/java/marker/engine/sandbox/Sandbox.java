package marker.engine.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.support.BadInputException;
import marker.engine.support.Folders;
import marker.engine.support.MarkingException;
import marker.engine.support.Threads;
import marker.probe.wire.Descriptors;
import org.jspecify.annotations.Nullable;

/** Starts JVMs with no network, no privilege, an empty environment and no view of the host's files. */
public final class Sandbox implements AutoCloseable {
    private static final String NOBODY = "65534";

    /** Moves the pipes to descriptors 3 and 4, leaves the input at its end, and joins the two outputs. */
    private static final String REDIRECT = "exec 3<&0 4>&1 </dev/null 1>&2; exec \"$@\"";

    private static final List<String> SAME_EVERYWHERE = List.of(
            Descriptors.JVM_OPTION,
            "-Xrs",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+DisableAttachMechanism",
            "-XX:ActiveProcessorCount=2",
            "-XX:-UseDynamicNumberOfCompilerThreads",
            "-XX:-OmitStackTraceInFastThrow",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Djava.awt.headless=true");

    private final SandboxChoice choice;
    private final Path workFolder;
    private final @Nullable Walls walls;
    private final Map<Path, Path> shared = new HashMap<>();
    private final Set<ConfinedJvm> running = ConcurrentHashMap.newKeySet();

    /** The kernel ends a sandbox when the thread that started it ends, so one long-lived thread starts them all. */
    private final ExecutorService starter = Executors.newSingleThreadExecutor(Threads.named("sandbox-starter"));

    private Sandbox(SandboxChoice choice) throws IOException {
        this.choice = choice;
        this.workFolder = readableByAll(Files.createTempDirectory("marker-"));
        try {
            this.walls = switch (choice) {
                case BUBBLEWRAP -> new Bubblewrap();
                case UNSHARE -> new Unshare(readableByAll(Files.createDirectory(workFolder.resolve("root"))));
                default -> null;
            };
        } catch (IOException e) {
            Folders.discard(workFolder);
            throw e;
        }
    }

    /** The first sandbox of that choice in which a JVM really starts. */
    public static Sandbox open(SandboxChoice choice) {
        List<SandboxChoice> candidates = switch (choice) {
            case AUTO -> List.of(SandboxChoice.BUBBLEWRAP, SandboxChoice.UNSHARE);
            case CONTAINER ->
                throw new BadInputException("This version has no container sandbox. Use --sandbox auto on Linux.");
            default -> List.of(choice);
        };
        StringBuilder reasons = new StringBuilder();
        for (SandboxChoice candidate : candidates) {
            try {
                return new Sandbox(candidate).tried();
            } catch (IOException e) {
                reasons.append("\n  ").append(nameOf(candidate)).append(": ").append(Folders.explain(e));
            }
        }
        throw new BadInputException("No sandbox works here, so no student code was run." + reasons + """

                The ways out:
                  - on Linux, install bubblewrap 0.8 or later (`sudo apt install bubblewrap`);
                  - allow user namespaces (on Ubuntu, `sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0`;
                    in Docker, `--privileged`), and keep the JDK where every user can read it;
                  - on macOS or Windows, use a Linux virtual machine or WSL 2;
                  - only for code that you trust, pass `--sandbox none`.""");
    }

    public String name() {
        return nameOf(choice);
    }

    public boolean hasWalls() {
        return walls != null;
    }

    public ConfinedJvm start(Launch launch) {
        return start(launch, null);
    }

    /** Runs a JVM of the marker's own to its end, and gives the file that an option has it write; nothing if it fails. */
    public byte[] outputOf(Launch launch, UnaryOperator<String> optionFor, Duration limit) throws IOException {
        Path folder = Files.createTempDirectory(workFolder, "output-");
        if (walls != null && isRoot()) {
            Files.setAttribute(folder, "unix:uid", Integer.valueOf(NOBODY));
        }
        String option = optionFor.apply((walls == null ? folder.toString() : Walls.OUTPUT) + "/output");
        Launch writing = new Launch(
                launch.libraries(),
                root -> Stream.concat(Stream.of(option), launch.arguments().apply(root).stream())
                        .toList(),
                launch.memoryBytes(),
                1);
        try (ConfinedJvm jvm = start(writing, folder)) {
            boolean done = jvm.next(new Budget(limit)).equals(new Event.Ended(0))
                    && Files.isRegularFile(folder.resolve("output"));
            return done ? Files.readAllBytes(folder.resolve("output")) : new byte[0];
        } finally {
            Folders.discard(folder);
        }
    }

    /** JVMs started from now on see the folder as it is now. */
    public synchronized void librariesChanged(Path libraries) {
        shared.remove(libraries);
    }

    private ConfinedJvm start(Launch launch, @Nullable Path output) {
        try {
            Path scratch = walls == null ? Files.createTempDirectory(workFolder, "scratch-") : null;
            ProcessBuilder builder = new ProcessBuilder(command(launch, output))
                    .directory((scratch == null ? workFolder : scratch).toFile());
            builder.environment().clear();
            ConfinedJvm jvm = new ConfinedJvm(starter.submit(builder::start).get(), launch, walls != null, ended -> {
                running.remove(ended);
                Optional.ofNullable(scratch).ifPresent(Folders::discard);
            });
            running.add(jvm);
            return jvm;
        } catch (IOException | ExecutionException | java.util.concurrent.RejectedExecutionException e) {
            throw new MarkingException("The sandbox did not start: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
    }

    @Override
    public void close() {
        starter.shutdown();
        List.copyOf(running).forEach(ConfinedJvm::close);
        Folders.discard(workFolder);
    }

    private Sandbox tried() throws IOException {
        Path empty = readableByAll(Files.createDirectory(workFolder.resolve("empty")));
        String failure;
        try (ConfinedJvm jvm = start(new Launch(empty, libraries -> List.of("-Xmx32m", "-version"), 1L << 30, 1))) {
            Event end = jvm.next(new Budget(Duration.ofSeconds(30)));
            failure = end instanceof Event.Ended ended && ended.status() == 0
                    ? null
                    : jvm.diagnostics().lines().findFirst().orElse("a JVM did not start in it");
        } catch (MarkingException e) {
            failure = e.getMessage();
        }
        if (failure != null) {
            close();
            throw new IOException(failure);
        }
        return this;
    }

    private List<String> command(Launch launch, @Nullable Path output) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", REDIRECT, "sh"));
        if (walls != null) {
            if (isRoot()) {
                command.addAll(List.of(
                        HostView.tool("setpriv").toString(), "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
            }
            command.addAll(walls.around(isRoot() ? sharedWithNobody(launch.libraries()) : launch.libraries(), output));
            command.addAll(List.of(
                    HostView.TOOLS + "prlimit", "--core=0", "--nofile=1024", "--data=" + 2 * launch.memoryBytes()));
            if (countsProcessesByNamespace()) {
                command.add("--nproc=" + Walls.MAX_THREADS);
            }
        }
        command.addAll(List.of(
                walls == null ? "/usr/bin/env" : HostView.TOOLS + "env",
                "-i",
                HostView.javaHome().resolve("bin/java").toString()));
        command.addAll(SAME_EVERYWHERE);
        command.addAll(
                launch.arguments().apply(walls == null ? launch.libraries().toString() : Walls.LIBRARIES));
        return command;
    }

    /** Root's cache is closed to the user that sandboxes then run as, so its jars are offered from elsewhere. */
    private synchronized Path sharedWithNobody(Path libraries) throws IOException {
        Path copy = shared.get(libraries);
        if (copy == null) {
            copy = readableByAll(Files.createTempDirectory(workFolder, "libraries-"));
            try (Stream<Path> files = Files.list(libraries)) {
                for (Path file :
                        files.filter(path -> !path.toString().endsWith(".tmp")).toList()) {
                    readableByAll(linkOrCopy(file, copy.resolve(file.getFileName())));
                }
            }
            shared.put(libraries, copy);
        }
        return copy;
    }

    private static Path linkOrCopy(Path file, Path target) throws IOException {
        try {
            return Files.createLink(target, file);
        } catch (IOException otherFileSystem) {
            return Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static Path readableByAll(Path path) throws IOException {
        return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static boolean isRoot() throws IOException {
        return Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
    }

    /** Before Linux 5.14 the limit counts all of the user's processes, so only the meter enforces it there. */
    private static boolean countsProcessesByNamespace() {
        Matcher version = Pattern.compile("(\\d+)\\.(\\d+)").matcher(System.getProperty("os.version"));
        return version.lookingAt()
                && Integer.parseInt(version.group(1)) * 100 + Integer.parseInt(version.group(2)) >= 514;
    }

    private static String nameOf(SandboxChoice choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
