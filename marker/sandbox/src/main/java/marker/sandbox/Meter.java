package marker.sandbox;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Measures a process tree from outside, where student code cannot meddle.
 *
 * <p>Time spent waiting for a processor is not counted, so a busy host cannot cause a time-out. Time in which no
 * thread wants a processor is counted, so sleeping or deadlocked code ends.
 */
final class Meter {
    /** A sample can miss a child that is just being reaped. This many in a row cannot. */
    private static final int SAMPLES_TO_BELIEVE_A_DROP = 3;

    private final ProcessTable table;
    private List<Stat> processes = List.of();
    private List<Stat> exemptThreads = List.of();
    private long lastCpuMillis;
    private int samplesBelow;

    Meter(ProcessTable table) {
        this.table = table;
    }

    /** Call before any untrusted code runs: it could give its own threads these names. The time so far is forgotten. */
    void exempt(List<String> nameParts) {
        processes = table.sample();
        exemptThreads = table.threads().stream()
                .filter(thread -> nameParts.stream().anyMatch(thread.name()::contains))
                .toList();
        lastCpuMillis = cpuMillis(exemptThreads);
    }

    /** Takes a sample, and gives the processor time used since the last, by living and ended processes alike. */
    Duration takeCpu() {
        processes = table.sample();
        long total = cpuMillis(table.threadsAgain(exemptThreads));
        long used = Math.max(0, total - lastCpuMillis);
        samplesBelow = total < lastCpuMillis ? samplesBelow + 1 : 0;
        // A child that nobody waits for takes its time with it. That must not become credit for the others.
        lastCpuMillis = samplesBelow >= SAMPLES_TO_BELIEVE_A_DROP ? total : lastCpuMillis + used;
        return Duration.ofMillis(used);
    }

    /** Whether no thread is running or waiting for a processor or a disk. Without /proc, always. */
    boolean isIdle() {
        return table.threads().stream().noneMatch(Stat::wantsToRun);
    }

    Optional<Event.Resource> overused(Launch launch) {
        if (table.privateBytes() > launch.memoryBytes()) {
            return Optional.of(Event.Resource.MEMORY);
        }
        if (processes.stream().mapToLong(Stat::threads).sum() > 2L * Launch.MAX_THREADS) {
            return Optional.of(Event.Resource.THREADS);
        }
        // Empty files cost the kernel memory, and bubblewrap can limit only a file system's bytes.
        return hasTooManyFiles(launch) ? Optional.of(Event.Resource.FILES) : Optional.empty();
    }

    boolean hasTooManyFiles(Launch launch) {
        return table.scratchFiles(launch.maxScratchFiles() + 1) > launch.maxScratchFiles();
    }

    private long cpuMillis(List<Stat> exempt) {
        return processes.stream()
                        .mapToLong(process -> process.ownMillis() + process.childrenMillis())
                        .sum()
                - exempt.stream().mapToLong(Stat::ownMillis).sum();
    }
}
