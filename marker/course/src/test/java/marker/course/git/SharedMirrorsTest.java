package marker.course.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import marker.common.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedMirrorsTest {
    private static final int THREADS = 4;

    /** The kernel takes threads that wait for each other's processes for a deadlock, though none holds two mirrors. */
    @Test
    void twoProcessesTakeTurnsAtTheSameMirrors(@TempDir Path folder) throws IOException, InterruptedException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SharedMirrorsTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try {
            other.getInputStream().read();
            assertThat(takeTurns(folder)).containsOnly("done");
            assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)
                            .lines()
                            .distinct())
                    .contains("done")
                    .noneMatch(line -> line.contains("Exception"));
            assertThat(other.waitFor()).isZero();
        } finally {
            other.destroyForcibly();
        }
    }

    public static void main(String[] arguments) {
        System.out.println("ready");
        takeTurns(Path.of(arguments[0])).forEach(System.out::println);
    }

    private static List<String> takeTurns(Path folder) {
        try (Mirrors mirrors = new Mirrors(folder, GitAccess.of(null, Map.of()))) {
            return Threads.map(IntStream.range(0, 20 * THREADS).boxed().toList(), THREADS, turn -> {
                try {
                    return mirrors.alone(RemoteAddress.parse("remote-" + turn % THREADS, folder), mirror -> {
                        LockSupport.parkNanos(20_000_000);
                        return "done";
                    });
                } catch (IOException e) {
                    return e.toString();
                }
            });
        }
    }
}
