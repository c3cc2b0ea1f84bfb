package marker.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import marker.probe.value.TooLargeException;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.protocol.wire.ShellWords;
import org.jspecify.annotations.Nullable;

/** Builds and runs programs inside the sandbox. Each run starts from a fresh copy of what was built. */
public final class Commands {
    private static final int MAX_OUTPUT_BYTES = 4 << 20;
    private static final long DRAIN_MILLIS = 5_000;
    private static final long LOOK_AGAIN_MILLIS = 50;

    private final Map<String, byte[]> files;
    private final Map<String, byte[]> classes;
    private final Path home = Path.of("").toAbsolutePath();
    private final Path work = home.resolve("work");
    private final Path built = home.resolve("built");
    private final Path withheld = home.resolve("withheld");
    private Request.Console console = Request.Console.NONE;

    Commands(Map<String, byte[]> files, Map<String, byte[]> classes) {
        this.files = files;
        this.classes = classes;
    }

    void use(Request.Console next) {
        console = next;
    }

    /** It runs where the programs will, since a build may record its paths. */
    Value build(String command) throws IOException, InterruptedException {
        installJava();
        WorkingFiles.write(files, Files.createDirectory(work));
        Value failure = command.isEmpty() ? null : failureOf(command);
        Files.move(work, built);
        return failure == null ? Value.UNIT : failure;
    }

    Value run(Request.Command command, @Nullable Object saved) throws IOException, InterruptedException {
        WorkingFiles.delete(work);
        WorkingFiles.copy(built, work);
        if (!command.saveAs().isEmpty()) {
            byte[] content = saved instanceof byte[] bytes
                    ? bytes
                    : String.valueOf(saved).getBytes(UTF_8);
            WorkingFiles.write(Map.of(command.saveAs(), content), work);
        }
        Value failure = command.build().isEmpty() ? null : failureOf(command.build());
        if (failure != null) {
            return failure;
        }
        WorkingFiles.delete(withheld);
        try {
            return outcomeOf(CommandOutcomes.RAN, command, console);
        } finally {
            Withheld.collect(withheld);
        }
    }

    private @Nullable Value failureOf(String build) throws IOException, InterruptedException {
        Request.Command command = new Request.Command("", "", "exec 2>&1\n" + build, List.of(), "", false);
        Value.Product outcome = outcomeOf(CommandOutcomes.NOT_BUILT, command, Request.Console.NONE);
        return ((Value.Whole) outcome.fields().get(1)).value().signum() == 0 ? null : outcome;
    }

    private Value.Product outcomeOf(String name, Request.Command command, Request.Console how)
            throws IOException, InterruptedException {
        boolean typed = !how.pieces().isEmpty() && Typist.canWorkHere();
        // Through files, since Java passes arguments in the charset of a locale that the sandbox does not have.
        StringBuilder script = new StringBuilder(typed ? Typist.WAIT_TO_START : "")
                .append(command.run().stripTrailing());
        command.arguments().forEach(argument -> script.append(' ').append(ShellWords.quoted(argument)));
        ProcessBuilder shell = new ProcessBuilder(
                        "/bin/sh",
                        Files.writeString(home.resolve("command"), script + "\n")
                                .toString())
                .directory(work.toFile());
        if (!typed) {
            shell.redirectInput(
                    Files.writeString(home.resolve("stdin"), command.stdin() + String.join("", how.pieces()))
                            .toFile());
        }
        shell.environment().putAll(environment());
        if (name.equals(CommandOutcomes.RAN)) {
            shell.environment().put(Withheld.RECORD_VARIABLE, withheld.toString());
        }
        // The JDK closes a process's pipes when it ends. `cat` keeps this one open for what a forked child prints.
        List<Process> pipeline = ProcessBuilder.startPipeline(
                List.of(shell, new ProcessBuilder("/bin/cat").redirectError(ProcessBuilder.Redirect.DISCARD)));
        Process process = pipeline.get(0);
        Process cat = pipeline.get(1);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Thread errors = pump(process, process.getErrorStream(), System.err, 0);
        List<Value> turns = List.of();
        int room = MAX_OUTPUT_BYTES;
        if (typed) {
            try (Typist typist = new Typist(pipeline, output, MAX_OUTPUT_BYTES)) {
                typist.type(how);
                turns = typist.turns();
                room -= typist.bytesInTurns();
            }
        }
        Thread printing = pump(process, cat.getInputStream(), output, room);
        int status = process.waitFor();
        if (command.waitsForChildren()) {
            printing.join(DRAIN_MILLIS);
        }
        endLeftovers(List.of(printing, errors), name.equals(CommandOutcomes.RAN));

        // If it was killed, the output is not all there.
        status = cat.waitFor(DRAIN_MILLIS, TimeUnit.MILLISECONDS) && cat.exitValue() != 0 ? cat.exitValue() : status;
        cat.toHandle().destroyForcibly();
        if (output.size() > room) {
            throw new TooLargeException(CommandOutcomes.TOO_MUCH_OUTPUT + "\n"
                    + new String(output.toByteArray(), 0, Math.min(output.size(), Fault.MAX_MESSAGE_CHARS), UTF_8));
        }
        return CommandOutcomes.with(
                CommandOutcomes.of(name, output.toString(UTF_8), status), turns, written(how.files()));
    }

    private void endLeftovers(List<Thread> pumps, boolean saysSo) throws InterruptedException {
        Leftovers leftovers = new Leftovers(work);
        if (leftovers.end() && saysSo) {
            System.err.println(CommandOutcomes.LEFT_RUNNING);
        }
        for (Thread pump : pumps) {
            pump.join(LOOK_AGAIN_MILLIS);
            // A process can be missed while it is starting.
            for (long waited = 0; pump.isAlive() && waited < DRAIN_MILLIS; waited += LOOK_AGAIN_MILLIS) {
                leftovers.end();
                pump.join(LOOK_AGAIN_MILLIS);
            }
        }
    }

    private List<Value.Entry> written(List<String> names) throws IOException {
        List<Value.Entry> found = new ArrayList<>();
        long bytes = 0;
        for (String name : names) {
            Path file = work.resolve(name);
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
                bytes += Files.size(file);
                if (bytes > MAX_OUTPUT_BYTES) {
                    throw new TooLargeException("is more than " + (MAX_OUTPUT_BYTES >> 20) + " MB of files");
                }
                found.add(new Value.Entry(
                        new Value.Text(name), new Value.Text(new String(Files.readAllBytes(file), UTF_8))));
            }
        }
        return found;
    }

    /** If {@code to} keeps the bytes, the process is ended once it holds more than {@code room}. */
    private static Thread pump(Process process, InputStream from, OutputStream to, int room) {
        Thread pump = new Thread(() -> {
            try (from) {
                byte[] buffer = new byte[8 << 10];
                for (int length = 0; length >= 0; length = from.read(buffer)) {
                    to.write(buffer, 0, length);
                    if (to instanceof ByteArrayOutputStream kept && kept.size() > room) {
                        process.descendants().forEach(ProcessHandle::destroyForcibly);
                        process.destroyForcibly();
                        return;
                    }
                }
            } catch (IOException hasEnded) {
                // What was read is all there is.
            }
        });
        pump.start();
        return pump;
    }

    private Map<String, String> environment() {
        return Map.of(
                "PATH",
                home.resolve("bin") + ":" + Path.of(System.getProperty("java.home"), "bin")
                        + ":/usr/local/bin:/usr/bin:/bin",
                "CLASSPATH",
                ".:" + home.resolve("classes") + ":" + System.getProperty("java.class.path"),
                "HOME",
                work.toString(),
                "TMPDIR",
                work.toString(),
                "LC_ALL",
                "C.UTF-8",
                "TZ",
                "UTC",
                "PYTHONHASHSEED",
                "0");
    }

    private void installJava() throws IOException {
        Map<String, byte[]> classFiles = new HashMap<>();
        classes.forEach((name, bytes) -> classFiles.put(name.replace('.', '/') + ".class", bytes));
        WorkingFiles.write(classFiles, home.resolve("classes"));
        JavaTools.install(Files.createDirectory(home.resolve("bin")));
    }
}
