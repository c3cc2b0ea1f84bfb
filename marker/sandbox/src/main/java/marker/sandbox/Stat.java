package marker.sandbox;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A process or a thread, as in its file {@code stat} under /proc.
 *
 * @param wantsToRun whether it is running, or waiting for a processor or a disk
 * @param childrenMillis the processor time of children that have ended
 */
record Stat(long id, String name, boolean wantsToRun, long ownMillis, long childrenMillis, int threads) {
    private static final Pattern PRIVATE_KILOBYTES = Pattern.compile("Rss(?:Anon|Shmem):\\s+(\\d+) kB");
    private static final long MILLIS_A_CLOCK_TICK = 10;
    private static final int STATE = 0;
    private static final int USER_TIME = 11;
    private static final int CHILDRENS_USER_TIME = 13;
    private static final int THREADS = 17;

    /** Nothing for the empty text of a process that has ended. */
    static Optional<Stat> parse(String text) {
        // The name may itself hold spaces and brackets.
        int open = text.indexOf(" (");
        int close = text.lastIndexOf(") ");
        if (open < 0 || close < open) {
            return Optional.empty();
        }
        String[] fields = text.substring(close + 2).split(" ", THREADS + 2);
        return fields.length <= THREADS + 1
                ? Optional.empty()
                : Optional.of(new Stat(
                        Long.parseLong(text.substring(0, open)),
                        text.substring(open + 2, close),
                        "RD".contains(fields[STATE]),
                        userAndSystemMillis(fields, USER_TIME),
                        userAndSystemMillis(fields, CHILDRENS_USER_TIME),
                        Integer.parseInt(fields[THREADS])));
    }

    /** The memory that is not a file's, from the file {@code status}. */
    static long privateBytes(String status) {
        return PRIVATE_KILOBYTES
                .matcher(status)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)) << 10)
                .sum();
    }

    private static long userAndSystemMillis(String[] fields, int first) {
        return (Long.parseLong(fields[first]) + Long.parseLong(fields[first + 1])) * MILLIS_A_CLOCK_TICK;
    }
}
