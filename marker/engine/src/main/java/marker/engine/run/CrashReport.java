package marker.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.protocol.wire.Fault;

/**
 * What a program's runtime printed as the program died. Any command may start any runtime, so all the usual forms are
 * read. The program can print the same, so it never decides a mark.
 *
 * @param type the error's name, without its package
 * @param trace innermost first, with files as they were printed
 */
public record CrashReport(String type, String message, List<Fault.Call> trace) {
    private static final int MAX_CHARS = 16 << 10;
    private static final String ERROR = "([\\w.$]+)(?:: ?(.*))?";
    private static final Pattern UNCAUGHT = Pattern.compile("(?:Exception in thread \"[^\"\\n]{0,200}\" )" + ERROR);
    private static final Pattern CAUSE = Pattern.compile("Caused by: " + ERROR);
    private static final Pattern FRAME = Pattern.compile("\\s+at [^/(]+\\(([^:()]+):(\\d{1,7})\\)");
    private static final Pattern LAST_ERROR = Pattern.compile(ERROR);
    private static final Pattern TRACEBACK_FRAME =
            Pattern.compile(" {2}File \"([^\"]+)\", line (\\d{1,7})(?:, in .*)?");
    private static final Pattern TERMINATED =
            Pattern.compile("terminate called after throwing an instance of '(.*)'(?:\\n {2}what\\(\\): +(.*))?");
    private static final Pattern ASSERTED =
            Pattern.compile(": ([^\\s:]{1,300}):(\\d{1,7}): .{0,300}: Assertion [`'‘](.*)['’] failed");
    private static final int SIGNALLED = 128;
    private static final Map<Integer, String> SIGNALS = Map.of(
            4, "SIGILL (an illegal instruction). Look for a function that ends without returning its value",
            5, "SIGTRAP (a trap). Look for a function that ends without returning its value",
            6, "SIGABRT (it aborted). Look for memory that is freed twice, or a write past the end of an array",
            7, "SIGBUS (a bus error). Look for a pointer that was never set",
            8, "SIGFPE (an arithmetic error). Look for a division or a remainder by zero",
            9, "SIGKILL (it was killed)",
            11,
                    "SIGSEGV (a segmentation fault). Look for a null or freed pointer, an index out of range, or"
                            + " recursion that never ends",
            13, "SIGPIPE (it wrote to a pipe that was closed)",
            15, "SIGTERM (it was told to end)",
            25, "SIGXFSZ (it wrote a file that is too large)");

    public static Optional<CrashReport> in(String printed) {
        String end = printed.substring(Math.max(0, printed.length() - MAX_CHARS));
        return ofStackTrace(end).or(() -> ofTraceback(end.lines().toList())).or(() -> ofAbort(end));
    }

    /** The signal that a shell's exit code stands for, with its usual causes. It has no full stop. */
    public static Optional<String> signalBehind(int exitCode) {
        return Optional.ofNullable(SIGNALS.get(exitCode - SIGNALLED));
    }

    /** An error with no message and with a cause only wraps it. */
    private static Optional<CrashReport> ofStackTrace(String printed) {
        Matcher uncaught = UNCAUGHT.matcher(printed);
        if (!uncaught.find()) {
            return Optional.empty();
        }
        CrashReport report = named(uncaught, new ArrayList<>());
        for (String line : printed.substring(uncaught.end()).lines().toList()) {
            Matcher frame = FRAME.matcher(line);
            Matcher cause = CAUSE.matcher(line);
            if (frame.matches()) {
                report.trace().add(callIn(frame));
            } else if (cause.matches()
                    && (report.message().isEmpty() || report.message().startsWith(cause.group(1)))) {
                report = named(cause, new ArrayList<>());
            } else if (cause.matches() || line.startsWith("Exception in thread")) {
                break;
            }
        }
        return Optional.of(report);
    }

    /** The last one, since each earlier one was being handled. */
    private static Optional<CrashReport> ofTraceback(List<String> lines) {
        CrashReport report = null;
        List<Fault.Call> trace = new ArrayList<>();
        for (String line : lines) {
            Matcher frame = TRACEBACK_FRAME.matcher(line);
            if (frame.matches()) {
                trace.add(0, callIn(frame));
            } else if (!trace.isEmpty() && !line.startsWith(" ")) {
                Matcher error = LAST_ERROR.matcher(line);
                report = error.matches() ? named(error, trace) : report;
                trace = new ArrayList<>();
            }
        }
        return Optional.ofNullable(report);
    }

    private static Optional<CrashReport> ofAbort(String printed) {
        Matcher terminated = TERMINATED.matcher(printed);
        Matcher asserted = ASSERTED.matcher(printed);
        if (terminated.find()) {
            return Optional.of(named(terminated, List.of()));
        }
        return asserted.find()
                ? Optional.of(new CrashReport("a failed assertion", asserted.group(3), List.of(callIn(asserted))))
                : Optional.empty();
    }

    private static CrashReport named(Matcher error, List<Fault.Call> trace) {
        String type = error.group(1);
        return new CrashReport(
                type.substring(type.lastIndexOf('.') + 1),
                error.group(2) == null ? "" : error.group(2).strip(),
                trace);
    }

    private static Fault.Call callIn(Matcher frame) {
        return new Fault.Call("", frame.group(1), Integer.parseInt(frame.group(2)));
    }
}
