package marker.engine.sandbox;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures a process tree from outside, where student code cannot meddle.
 *
 * <p>Time spent waiting for a processor is not counted, so a busy host cannot cause a time-out. Time in which no
 * thread wants a processor is counted, so sleeping or deadlocked code ends.
 */
final class Meter {
    private static final Path PROC = Path.of("/proc");
    private static final boolean HAS_PROC = Files.isReadable(PROC.resolve("self/stat"));
    private static final long MILLIS_A_CLOCK_TICK = 10;
    private static final int STATE = 0;
    private static final int USER_TIME = 11;
    private static final int THREADS = 17;

    private final ProcessHandle root;
    private final boolean ownScratch;
    private List<ProcessHandle> processes;
    private List<Path> jitThreads = List.of();
    private long lastCpuMillis;

    Meter(ProcessHandle root, boolean ownScratch) {
        this.root = root;
        this.ownScratch = ownScratch;
        this.processes = List.of(root);
    }

    /** Call before any untrusted code runs: it could give its own threads these names. */
    void exemptJit() {
        findProcesses();
        jitThreads = threads().stream()
                .filter(thread -> read(thread.resolve("comm")).contains(" CompilerThre"))
                .toList();
    }

    void findProcesses() {
        processes = Stream.concat(Stream.of(root), root.descendants()).toList();
    }

    /** The processor time used since the last call. */
    Duration takeCpu() {
        long total = HAS_PROC
                ? (processes.stream()
                                        .mapToLong(process -> ticks(folderOf(process), 4))
                                        .sum()
                                - jitThreads.stream()
                                        .mapToLong(thread -> ticks(thread, 2))
                                        .sum())
                        * MILLIS_A_CLOCK_TICK
                : processes.stream()
                        .mapToLong(process -> process.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum();
        long used = Math.max(0, total - lastCpuMillis);
        lastCpuMillis += used;
        return Duration.ofMillis(used);
    }

    /** Whether no thread is running or waiting for a processor or a disk. Without /proc, always. */
    boolean isIdle() {
        return threads().stream().map(Meter::stat).noneMatch(stat -> !stat.isEmpty() && "RD".contains(stat.get(STATE)));
    }

    Optional<Event.Resource> overused(long memoryBytes) {
        if (processes.stream().mapToLong(Meter::privateBytes).sum() > memoryBytes) {
            return Optional.of(Event.Resource.MEMORY);
        }
        if (processes.stream()
                        .mapToLong(process -> field(stat(folderOf(process)), THREADS))
                        .sum()
                > 2L * Walls.MAX_THREADS) {
            return Optional.of(Event.Resource.THREADS);
        }
        return ownScratch && scratchFiles() > Walls.MAX_SCRATCH_FILES
                ? Optional.of(Event.Resource.FILES)
                : Optional.empty();
    }

    /** Empty files cost the kernel memory, and bubblewrap can limit only a file system's bytes. */
    private long scratchFiles() {
        if (jitThreads.isEmpty()) {
            return 0;
        }
        AtomicLong count = new AtomicLong();
        try (Stream<Path> files = Files.walk(jitThreads.get(0).resolve("root" + Walls.SCRATCH))) {
            files.limit(Walls.MAX_SCRATCH_FILES + 1L).forEach(file -> count.incrementAndGet());
        } catch (IOException | UncheckedIOException changedMeanwhile) {
            return count.get();
        }
        return count.get();
    }

    private List<Path> threads() {
        List<Path> threads = new ArrayList<>();
        for (ProcessHandle process : processes) {
            File[] folders = folderOf(process).resolve("task").toFile().listFiles();
            Stream.of(folders == null ? new File[0] : folders).map(File::toPath).forEach(threads::add);
        }
        return threads;
    }

    private static long privateBytes(ProcessHandle process) {
        return read(folderOf(process).resolve("status"))
                .lines()
                .filter(line -> line.startsWith("RssAnon:") || line.startsWith("RssShmem:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
                .sum();
    }

    /** User and system time, and with four fields also those of children that have ended. */
    private static long ticks(Path folder, int fields) {
        List<String> stat = stat(folder);
        return IntStream.range(USER_TIME, USER_TIME + fields)
                .mapToLong(index -> field(stat, index))
                .sum();
    }

    private static long field(List<String> stat, int index) {
        return index < stat.size() ? Long.parseLong(stat.get(index)) : 0;
    }

    /** The fields after the name, which may itself hold spaces and brackets. */
    private static List<String> stat(Path folder) {
        String line = read(folder.resolve("stat"));
        return line.isEmpty()
                ? List.of()
                : List.of(line.substring(line.lastIndexOf(')') + 2).split(" ", -1));
    }

    private static Path folderOf(ProcessHandle process) {
        return PROC.resolve(String.valueOf(process.pid()));
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
        } catch (IOException hasEnded) {
            return "";
        }
    }
}
