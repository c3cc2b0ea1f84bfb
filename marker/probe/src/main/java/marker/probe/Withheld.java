package marker.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.protocol.wire.Fault;
import org.jspecify.annotations.Nullable;

/** What a withheld definition calls in place of its body. */
public final class Withheld {
    /** Set for a program that runs in a process of its own: the file in which it says what it reached. */
    static final String RECORD_VARIABLE = "MARKER_WITHHELD_RECORD";

    private static final int MAX_RECORD_BYTES = 256;
    private static final int EXIT_CODE = 125;

    private static volatile @Nullable Fault reached;

    private Withheld() {}

    /** The fault is remembered as well as thrown, so catching it cannot turn it into an answer. */
    public static Error error(int definition) {
        String record = System.getenv(RECORD_VARIABLE);
        if (record != null) {
            endTheProgram(Path.of(record), definition + " " + new Throwable().getStackTrace()[1].getMethodName());
        }
        // Scala's Try does not catch a LinkageError.
        Error error = new LinkageError("this definition was left out");
        if (reached == null) {
            reached = new Fault(
                    Fault.Kind.WITHHELD, String.valueOf(definition), "", Faults.submittedCalls(error.getStackTrace()));
        }
        return error;
    }

    /** Remembers what a program that has ended recorded, if anything, as if it had been reached here. */
    static void collect(Path record) throws IOException {
        if (reached == null && Files.isRegularFile(record)) {
            try (InputStream in = Files.newInputStream(record)) {
                String[] words = new String(in.readNBytes(MAX_RECORD_BYTES), UTF_8).split(" ", 2);
                List<Fault.Call> trace = words.length == 2 ? List.of(new Fault.Call(words[1], "", 0)) : List.of();
                reached = new Fault(Fault.Kind.WITHHELD, words[0], "", trace);
            }
        }
    }

    private static synchronized void endTheProgram(Path record, String reachedHere) {
        // A thread's interrupt would close a channel, and does nothing to this stream.
        try (OutputStream out = new FileOutputStream(record.toFile())) {
            out.write(reachedHere.getBytes(UTF_8));
        } catch (IOException diskIsFull) {
            // The exit code still fails the check.
        }
        Runtime.getRuntime().halt(EXIT_CODE);
    }

    static @Nullable Fault take() {
        Fault fault = reached;
        reached = null;
        return fault;
    }
}
