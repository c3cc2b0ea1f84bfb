package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code marker serve} in a process of its own, for the course.yaml of a folder. */
class ServerProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("Listening on (http://[\\d.]+:\\d+)");
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    final Path folder;

    /** For a server whose address must be known before it starts. */
    int port;

    private Process process;
    private volatile URI address;

    ServerProcess(Path folder) throws IOException {
        this.folder = folder.toRealPath();
    }

    Path courseFile() {
        return folder.resolve("course.yaml");
    }

    Path out() {
        return folder.resolve("out");
    }

    URI address() {
        return address;
    }

    /** It gets none of this process's own secrets. */
    void startWith(Map<String, String> secrets, Object... options) throws Exception {
        ProcessBuilder builder = Cli.builder(
                        folder, Cli.ROOT.resolve("bin/marker"), "serve", courseFile(), "--port", port, "--out", out())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.command(
                Stream.concat(builder.command().stream(), Stream.of(options).map(String::valueOf))
                        .toList());
        builder.environment().keySet().removeIf(name -> name.matches("MARKER_(GIT|STAFF|BROKER|WEBHOOK|MAIL).*"));
        builder.environment().putAll(secrets);
        process = builder.start();
        until(() -> log().contains("Ready to mark"));
        address = URI.create(
                LISTENING.matcher(log()).results().findFirst().orElseThrow().group(1));
    }

    /** As by {@code kill -9}. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** As by {@code kill}. Returns the exit code. */
    int stop() throws InterruptedException {
        process.destroy();
        return process.waitFor();
    }

    String get(String path) throws IOException {
        try (InputStream in = address.resolve(path).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    void until(Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(LONGEST_WAIT);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(limit)) {
                throw new AssertionError("The server did not get there. Its log:\n" + log());
            }
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws InterruptedException {
        if (process != null) {
            stop();
        }
    }
}
