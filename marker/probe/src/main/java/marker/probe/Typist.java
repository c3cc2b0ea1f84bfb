package marker.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Request;

/** Gives a program its input one piece at a time, whenever it waits for more, and records what it had printed by then. */
final class Typist implements Closeable {
    /** The shell must start with this, so that it stays until its input has been opened here. */
    static final String WAIT_TO_START = "read -r _; ";

    private static final long SHORTEST_PAUSE = MICROSECONDS.toNanos(50);
    private static final long LONGEST_PAUSE = MILLISECONDS.toNanos(25);

    /** Looking costs the task's time, so it gets rarer as a wait goes on. */
    private static final int PAUSES_A_WAIT = 4;

    /** What an empty pipe always takes without blocking. */
    private static final int PIPE_BYTES = 4096;

    private enum Cue {
        ASKED,
        GUESSED,
        ENDED
    }

    private final List<Process> pipeline;
    private final Process program;
    private final InputStream printed;
    private final ByteArrayOutputStream output;
    private final int maxOutputBytes;
    private final Path pipe;
    private final InputStream unread;
    private final List<Value> turns = new ArrayList<>();
    private int outputBytes;
    private long patienceMillis = Request.Console.PATIENCE_MILLIS;

    /** What the last process of the pipeline prints goes to {@code output}, and leaves it again with each turn. */
    Typist(List<Process> pipeline, ByteArrayOutputStream output, int maxOutputBytes) throws IOException {
        this.pipeline = pipeline;
        this.program = pipeline.get(0);
        this.printed = pipeline.get(pipeline.size() - 1).getInputStream();
        this.output = output;
        this.maxOutputBytes = maxOutputBytes;
        Path input = Path.of("/proc/" + program.pid() + "/fd/0");
        this.pipe = Files.readSymbolicLink(input);
        this.unread = new FileInputStream(input.toFile());
    }

    static boolean canWorkHere() {
        return Files.isDirectory(Path.of("/proc/self/task"));
    }

    /** Returns when all is typed, or the program has ended or printed too much. */
    void type(Request.Console console) throws IOException {
        write("\n");
        for (String piece : console.pieces()) {
            Cue cue = awaitCue(console.typesAhead());
            if (cue == Cue.ENDED) {
                return;
            }
            turns.add(CommandOutcomes.turn(output.toString(UTF_8), piece, cue == Cue.GUESSED));
            output.reset();
            if (piece.isEmpty()) {
                program.getOutputStream().close();
            } else if (piece.length() <= PIPE_BYTES / 3) {
                write(piece);
            } else {
                // The program may need its output to be read before it takes the rest.
                Thread writer = new Thread(null, () -> write(piece), "input");
                writer.start();
                while (writer.isAlive() && collect() >= 0) {
                    LockSupport.parkNanos(SHORTEST_PAUSE * PAUSES_A_WAIT);
                }
            }
        }
    }

    List<Value> turns() {
        return turns;
    }

    /** How much of the output is in the turns. */
    int bytesInTurns() {
        return outputBytes - output.size();
    }

    @Override
    public void close() throws IOException {
        unread.close();
    }

    /** Patience is spent only by the program's own time, so a busy host changes nothing. */
    private Cue awaitCue(boolean typesAhead) throws IOException {
        long since = System.nanoTime();
        long restedNanos = 0;
        long firstMillis = -1;
        for (long pause = SHORTEST_PAUSE; ; ) {
            LockSupport.parkNanos(pause);
            int more = collect();
            if (more < 0) {
                return Cue.ENDED;
            } else if (more > 0) {
                since = System.nanoTime();
                restedNanos = 0;
                firstMillis = -1;
            } else if (unread.available() == 0) {
                Activity now = new Activity(pipeline, pipe);
                // A look takes time, in which one process can hand its output to another that was seen asleep.
                if (waitsForInput(now) && waitsForInput(new Activity(pipeline, pipe))) {
                    return collect() < 0 ? Cue.ENDED : Cue.ASKED;
                }
                restedNanos += now.isAtRest() ? pause : 0;
                long millis = now.processorMillis();
                firstMillis = firstMillis < 0 ? millis : firstMillis;
                long waited = millis - firstMillis + restedNanos / MILLISECONDS.toNanos(1);
                if (waited >= patienceMillis && (now.isReading() || typesAhead)) {
                    patienceMillis = Request.Console.SHORT_PATIENCE_MILLIS;
                    return collect() < 0 ? Cue.ENDED : now.isReading() ? Cue.ASKED : Cue.GUESSED;
                }
            }
            pause = Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, (System.nanoTime() - since) / PAUSES_A_WAIT));
        }
    }

    private static boolean waitsForInput(Activity activity) {
        return activity.isAtRest() && (activity.isReading() || activity.isWatching());
    }

    /** Takes what has been printed, and gives its size; -1 if there is no point in typing more. */
    private int collect() throws IOException {
        int before = outputBytes;
        for (int ready = printed.available(); ready > 0 && outputBytes <= maxOutputBytes; ready = printed.available()) {
            output.write(printed.readNBytes(ready));
            outputBytes += ready;
        }
        return program.isAlive() && outputBytes <= maxOutputBytes ? outputBytes - before : -1;
    }

    private void write(String text) {
        try {
            OutputStream input = program.getOutputStream();
            input.write(text.getBytes(UTF_8));
            input.flush();
        } catch (IOException hasEnded) {
            // A program need not read all of its input.
        }
    }
}
