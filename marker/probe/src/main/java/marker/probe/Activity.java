package marker.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** What the processes of a command are doing at one moment, as Linux shows it under /proc. */
final class Activity {
    private static final String ARCHITECTURE = System.getProperty("os.arch");
    private static final boolean X86 = ARCHITECTURE.equals("amd64");
    private static final boolean KNOWS_CALLS =
            X86 || Set.of("aarch64", "riscv64", "loongarch64").contains(ARCHITECTURE);

    /** The numbers of read, readv and splice, whose first argument is the descriptor. */
    private static final Set<String> READS = X86 ? Set.of("0", "19", "275") : Set.of("63", "65", "76");

    /** The numbers of select and pselect6, which only sleep if their first argument is 0. */
    private static final Set<String> SELECTS = X86 ? Set.of("23", "270") : Set.of("72");

    /** The numbers of poll, ppoll and the kinds of epoll_wait. */
    private static final Set<String> POLLS = X86 ? Set.of("7", "271", "232", "281", "441") : Set.of("73", "22", "441");

    private static final boolean LISTS_CHILDREN = new File("/proc/thread-self/children").canRead();
    private static final int USER_TIME = 11;
    private static final int TIMES = 4;
    private static final long MILLIS_A_CLOCK_TICK = 10;

    private final Path pipe;
    private final byte[] buffer = new byte[1024];
    private final List<String> processes = new ArrayList<>();
    private boolean running;
    private boolean reading;
    private boolean watching;

    /** Looks at the roots and their descendants. {@code pipe} is what their links to the input say. */
    Activity(List<Process> roots, Path pipe) {
        this.pipe = pipe;
        for (Process root : roots) {
            processes.add(String.valueOf(root.pid()));
            if (!LISTS_CHILDREN) {
                root.descendants().forEach(child -> processes.add(String.valueOf(child.pid())));
            }
        }
        Set<String> seen = new HashSet<>(processes);
        for (int i = 0; i < processes.size(); i++) {
            String folder = "/proc/" + processes.get(i) + "/task/";
            String[] threads = new File(folder).list();
            for (String thread : threads == null ? new String[0] : threads) {
                lookAt(folder + thread);
                StringTokenizer children = new StringTokenizer(read(folder + thread + "/children"));
                while (children.hasMoreTokens()) {
                    String child = children.nextToken();
                    if (seen.add(child)) {
                        processes.add(child);
                    }
                }
            }
        }
    }

    /** Whether no thread is running, or waiting for a processor or a disk. */
    boolean isAtRest() {
        return !running;
    }

    /** Whether a thread is blocked in a read of the input. */
    boolean isReading() {
        return reading;
    }

    /** Whether a thread waits for something that may be the input. */
    boolean isWatching() {
        return watching;
    }

    long processorMillis() {
        long ticks = 0;
        for (String process : processes) {
            String[] fields = statOf("/proc/" + process);
            for (int i = USER_TIME; i < Math.min(fields.length, USER_TIME + TIMES); i++) {
                ticks += Long.parseLong(fields[i]);
            }
        }
        return ticks * MILLIS_A_CLOCK_TICK;
    }

    private void lookAt(String thread) {
        String[] call = read(thread + "/syscall").split(" ", 3);
        if (call[0].startsWith("running")) {
            running = true;
        } else if (call.length < 3 || call[0].startsWith("-") || !KNOWS_CALLS) {
            // Where the host hides system calls, any sleep may be a read.
            String state = statOf(thread)[0];
            running |= state.equals("R") || state.equals("D");
            watching |= state.equals("S");
        } else if (READS.contains(call[0]) && isTheInput(thread, call[1])) {
            reading = true;
        } else {
            watching |= POLLS.contains(call[0]) || (SELECTS.contains(call[0]) && !call[1].equals("0x0"));
        }
    }

    private boolean isTheInput(String thread, String descriptor) {
        try {
            int number = (int) Long.parseUnsignedLong(descriptor.substring(2), 16);
            return Files.readSymbolicLink(Path.of(thread + "/fd/" + number)).equals(pipe);
        } catch (IOException hasEnded) {
            return false;
        }
    }

    /** The fields after the name, which may itself hold spaces and brackets. */
    private String[] statOf(String folder) {
        String stat = read(folder + "/stat");
        return stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    }

    private String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(buffer, 0, in.readNBytes(buffer, 0, buffer.length), ISO_8859_1);
        } catch (IOException hasEndedOrIsHidden) {
            return "";
        }
    }
}
