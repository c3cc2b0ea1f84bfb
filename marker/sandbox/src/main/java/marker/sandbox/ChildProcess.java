package marker.sandbox;

import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import marker.common.Threads;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteStreamHandler;
import org.apache.commons.exec.ProcessDestroyer;
import org.jspecify.annotations.Nullable;

/**
 * A command that Commons Exec starts with an empty environment, connects, waits for and cleans up after. Whoever starts
 * one must close {@code output} and {@code errors}.
 *
 * <p>Its watchdog and its shutdown hook are not used. The first follows the clock, and both send a signal that a program
 * can ignore, to one process only. {@link Meter} and {@link HostProcess#kill} do their work.
 */
record ChildProcess(Process process, OutputStream input, InputStream output, InputStream errors) {

    static ChildProcess start(List<String> command, Path folder) throws IOException {
        Connection connection = new Connection();
        DefaultExecutor executor = DefaultExecutor.builder()
                .setWorkingDirectory(folder)
                .setExecuteStreamHandler(connection)
                .get();
        executor.setProcessDestroyer(connection);
        // No exit status is a failure to start.
        executor.setExitValues(null);
        // The kernel ends a sandbox when the thread that started it ends. This one lasts as long as the process does,
        // and nobody can interrupt it.
        Threads.named("sandbox-process")
                .newThread(() -> {
                    try {
                        executor.execute(new Verbatim(command), Map.of());
                    } catch (IOException | RuntimeException | Error e) {
                        connection.started.completeExceptionally(e);
                    }
                })
                .start();
        try {
            // An interrupt does not end this wait, or nobody would hold the process that is starting.
            return connection.started.join();
        } catch (CompletionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A plain {@link CommandLine} trims each argument, even with quoting turned off. */
    private static final class Verbatim extends CommandLine {
        private final List<String> words;

        Verbatim(List<String> words) {
            super(words.get(0));
            this.words = List.copyOf(words);
        }

        @Override
        public String[] toStrings() {
            return words.toArray(String[]::new);
        }
    }

    /** Passes on the pipes themselves. A pump between them and the reader would delay every message. */
    private static final class Connection implements ExecuteStreamHandler, ProcessDestroyer {
        private final CompletableFuture<ChildProcess> started = new CompletableFuture<>();
        private @Nullable OutputStream input;
        private @Nullable Pipe output;
        private @Nullable Pipe errors;

        @Override
        public void setProcessInputStream(OutputStream stream) {
            input = stream;
        }

        @Override
        public void setProcessOutputStream(InputStream stream) {
            output = new Pipe(stream);
        }

        @Override
        public void setProcessErrorStream(InputStream stream) {
            errors = new Pipe(stream);
        }

        @Override
        public void start() {}

        @Override
        public boolean add(Process process) {
            return started.complete(
                    new ChildProcess(process, requireNonNull(input), requireNonNull(output), requireNonNull(errors)));
        }

        /** The process has ended. The executor closes the pipes next, which would lose what is still unread. */
        @Override
        public void stop() {
            requireNonNull(output).closed.join();
            requireNonNull(errors).closed.join();
        }

        @Override
        public boolean remove(Process process) {
            return true;
        }

        @Override
        public int size() {
            return started.isDone() ? 1 : 0;
        }
    }

    private static final class Pipe extends FilterInputStream {
        private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

        Pipe(InputStream stream) {
            super(stream);
        }

        @Override
        public void close() throws IOException {
            closed.complete(true);
            super.close();
        }
    }
}
