package marker.sandbox;

import java.io.IOException;
import java.nio.file.FileSystems;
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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Folders;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.probe.wire.Descriptors;
import org.jspecify.annotations.Nullable;

/** Starts JVMs with no network, no privilege, an empty environment and no view of the host's files. */
public final class Sandbox implements AutoCloseable {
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
    private final ProcessStarter starter;
    private final Map<Path, Copy> shared = new HashMap<>();
    private final Set<SandboxedProcess> running = ConcurrentHashMap.newKeySet();

    private record Copy(Path folder, List<Path> files) {}

    private Sandbox(SandboxChoice choice, Consumer<String> progress) throws IOException {
        this.choice = choice;
        // An engine in a virtual machine shares the user's home, but seldom the temporary folder.
        this.workFolder = choice == SandboxChoice.CONTAINER
                ? Files.createTempDirectory(
                        Files.createDirectories(Folders.cache().resolve("containers")), "marker-")
                : Files.createTempDirectory("marker-");
        try {
            // Others may pass through it, but not list it.
            Files.setPosixFilePermissions(workFolder, PosixFilePermissions.fromString("rwx--x--x"));
            this.starter = switch (choice) {
                case BUBBLEWRAP -> new HostStarter(workFolder, new Bubblewrap());
                case UNSHARE ->
                    new HostStarter(
                            workFolder, new Unshare(readableByAll(Files.createDirectory(workFolder.resolve("root")))));
                case CONTAINER -> new ContainerStarter(progress);
                default -> new HostStarter(workFolder, null);
            };
        } catch (IOException e) {
            Folders.discard(workFolder);
            throw e;
        }
    }

    public static Sandbox open(SandboxChoice choice) {
        return open(choice, step -> {});
    }

    /** The first sandbox of that choice in which a JVM really starts. {@code progress} hears of a download. */
    public static Sandbox open(SandboxChoice choice, Consumer<String> progress) {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            throw new BadInputException("On Windows, run the marker inside WSL 2 (`wsl --install`).");
        }
        List<SandboxChoice> candidates = choice == SandboxChoice.AUTO
                ? List.of(SandboxChoice.BUBBLEWRAP, SandboxChoice.UNSHARE)
                : List.of(choice);
        StringBuilder reasons = new StringBuilder();
        for (SandboxChoice candidate : candidates) {
            try {
                return new Sandbox(candidate, progress).tried();
            } catch (IOException e) {
                reasons.append("\n  ").append(nameOf(candidate)).append(": ").append(Reasons.of(e));
            }
        }
        throw new BadInputException("No sandbox works here, so no student code was run." + reasons + """

                The ways out:
                  - on Linux, install bubblewrap 0.8 or later (`sudo apt install bubblewrap`);
                  - allow user namespaces (on Ubuntu, `sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0`;
                    inside Docker, see docs/installing.md), and keep the JDK where every user can read it;
                  - on any system, start Docker and pass `--sandbox container` (on Windows, from WSL 2);
                  - only for code that you trust, pass `--sandbox none`.""");
    }

    public String name() {
        return nameOf(choice);
    }

    public boolean isolates() {
        return choice != SandboxChoice.NONE;
    }

    /** Differs between two sandboxes unless they run the same JDK and see their libraries at the same place. */
    public String jdk() {
        return starter.jdk() + " " + isolates();
    }

    /** Keeps a folder from JVMs started from now on, even if it lies among the system's files, as under /usr. */
    public void hide(Path folder) {
        starter.hide(folder);
    }

    public SandboxedProcess start(Launch launch) {
        return start(launch, List.of(), null);
    }

    /** Runs a JVM of the marker's own to its end, and gives the file that an option has it write; nothing if it fails. */
    public byte[] outputOf(Launch launch, UnaryOperator<String> optionFor, Duration limit) throws IOException {
        Path folder = Files.createTempDirectory(workFolder, "output-");
        if (starter.runsAsAnotherUser()) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx-wx-wx"));
        }
        String option = optionFor.apply((isolates() ? Namespaces.OUTPUT : folder.toString()) + "/output");
        try (SandboxedProcess jvm = start(launch, List.of(option), folder)) {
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

    private SandboxedProcess start(Launch launch, List<String> options, @Nullable Path output) {
        List<String> arguments = new ArrayList<>(SAME_EVERYWHERE);
        arguments.addAll(options);
        arguments.addAll(launch.arguments()
                .apply(isolates() ? Namespaces.LIBRARIES : launch.libraries().toString()));
        try {
            Path libraries = starter.runsAsAnotherUser() ? sharedWithNobody(launch.libraries()) : launch.libraries();
            SandboxedProcess jvm =
                    new SandboxedProcess(starter.start(launch, arguments, libraries, output), launch, running::remove);
            running.add(jvm);
            return jvm;
        } catch (IOException e) {
            throw new MarkingException("The sandbox did not start: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        List.copyOf(running).forEach(SandboxedProcess::abandon);
        starter.close();
        List.copyOf(running).forEach(SandboxedProcess::close);
        Folders.discard(workFolder);
    }

    private Sandbox tried() throws IOException {
        Path empty = readableByAll(Files.createDirectory(workFolder.resolve("empty")));
        String failure;
        try (SandboxedProcess jvm =
                start(new Launch(empty, libraries -> List.of("-Xmx32m", "-version"), 1L << 30, 1))) {
            Event end = jvm.next(new Budget(Duration.ofSeconds(30)));
            failure = end.equals(new Event.Ended(0))
                    ? versionFault(jvm.diagnostics())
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

    /** Answer keys and compiled bridges are kept by the marker's own version of Java. */
    private @Nullable String versionFault(String printed) {
        int wanted = Runtime.version().feature();
        return choice != SandboxChoice.CONTAINER || printed.matches("(?s).*version \"" + wanted + "\\D.*")
                ? null
                : "the marker runs on Java " + wanted + ", but the image has "
                        + printed.lines().findFirst().orElse("another") + "; name an image with JDK " + wanted + " in "
                        + ContainerEngine.IMAGE_VARIABLE;
    }

    /** The cache may be closed to the user that sandboxes run as, so its jars are offered from elsewhere. */
    private synchronized Path sharedWithNobody(Path libraries) throws IOException {
        Copy copy = shared.get(libraries);
        // A system that cleans its temporary folder may take files from under a server.
        if (copy == null || !copy.files().stream().allMatch(Files::exists)) {
            copy = new Copy(readableByAll(Files.createTempDirectory(workFolder, "libraries-")), new ArrayList<>());
            try (Stream<Path> files = Files.list(libraries)) {
                for (Path file :
                        files.filter(path -> !path.toString().endsWith(".tmp")).toList()) {
                    copy.files()
                            .add(readableByAll(linkOrCopy(file, copy.folder().resolve(file.getFileName()))));
                }
            }
            shared.put(libraries, copy);
        }
        return copy.folder();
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

    private static String nameOf(SandboxChoice choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
