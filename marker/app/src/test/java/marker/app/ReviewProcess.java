package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code marker review} in a process of its own. */
final class ReviewProcess implements AutoCloseable {
    private final Process process;
    private final URI link;

    ReviewProcess(Path reports, int port) throws IOException {
        process = Cli.builder(
                        reports, Cli.ROOT.resolve("bin/marker"), "review", reports, "--port", port, "--by", "lecturer")
                .redirectError(reports.resolveSibling("review.log").toFile())
                .start();
        String line = process.inputReader(UTF_8).readLine();
        if (line == null) {
            throw new AssertionError(Files.readString(reports.resolveSibling("review.log")));
        }
        link = URI.create(line);
    }

    URI link() {
        return link;
    }

    /** As by {@code kill -9}. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
