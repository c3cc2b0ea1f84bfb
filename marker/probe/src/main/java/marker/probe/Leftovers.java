package marker.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The processes that a command leaves behind. They would hold its output open, and spend later checks' time. */
final class Leftovers {
    private static final long PAUSE_MILLIS = 10;
    private static final int QUIET_SAMPLES = 3;
    private static final long MAX_PROCESSOR_MILLIS = 200;
    private static final int MAX_KILL_ROUNDS = 100;

    private final Path folder;

    /** {@code folder} is the command's home and working folder, which is how its orphans are known. */
    Leftovers(Path folder) {
        this.folder = folder;
    }

    /**
     * A forked child may be about to print, so they first run until they rest. The clock plays no part in that.
     *
     * @return whether any had to be killed
     */
    boolean end() throws InterruptedException {
        Map<ProcessHandle, Long> lastMillis = new HashMap<>();
        long spent = 0;
        int quiet = 0;
        List<ProcessHandle> left = find();
        for (; !left.isEmpty() && quiet < QUIET_SAMPLES && spent < MAX_PROCESSOR_MILLIS; left = find()) {
            Thread.sleep(PAUSE_MILLIS);
            quiet = left.stream().anyMatch(Leftovers::wantsToRun) ? 0 : quiet + 1;
            for (ProcessHandle process : left) {
                long now =
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
                // A new process counts as one tick, so that a chain of short-lived ones ends too.
                spent += Math.max(0, now - lastMillis.getOrDefault(process, now - PAUSE_MILLIS));
                lastMillis.put(process, now);
            }
        }
        boolean any = !left.isEmpty();
        for (int round = 0; round < MAX_KILL_ROUNDS && !left.isEmpty(); round++, left = find()) {
            left.forEach(ProcessHandle::destroyForcibly);
        }
        return any;
    }

    private List<ProcessHandle> find() {
        return ProcessHandle.allProcesses().filter(this::isOne).toList();
    }

    private boolean isOne(ProcessHandle process) {
        Path facts = Path.of("/proc/" + process.pid());
        try {
            return Files.readSymbolicLink(facts.resolve("cwd")).startsWith(folder)
                    || ("\0" + Files.readString(facts.resolve("environ"), ISO_8859_1))
                            .contains("\0HOME=" + folder + "\0");
        } catch (IOException hasEndedOrIsAnotherUsers) {
            return false;
        }
    }

    private static boolean wantsToRun(ProcessHandle process) {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                String stat = Files.readString(thread.resolve("stat"), ISO_8859_1);
                if (stat.matches("(?s).*\\) [RD] [^)]*")) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException hasEnded) {
            return false;
        }
    }
}
