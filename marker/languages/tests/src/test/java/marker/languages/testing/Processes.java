package marker.languages.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.probe.Probe;

/** The processes that this JVM started. A test that looks at them must run alone. */
public final class Processes {
    private Processes() {}

    /** The JVMs that run students' code or judges. */
    public static List<ProcessHandle> probes() {
        return running("java", Probe.class.getName());
    }

    /** Those that run a program of this name with this argument. */
    public static List<ProcessHandle> running(String program, String argument) {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> {
                    List<String> words = commandLineOf(process);
                    return ("/" + words.get(0)).endsWith("/" + program) && words.contains(argument);
                })
                .toList();
    }

    /** The JDK's own account of a command line stops after 4 kB. */
    private static List<String> commandLineOf(ProcessHandle process) {
        try {
            return List.of(Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
                    .split("\0", -1));
        } catch (IOException hasEnded) {
            return List.of("");
        }
    }
}
