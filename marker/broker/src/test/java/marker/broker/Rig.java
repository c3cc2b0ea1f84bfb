package marker.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.rabbitmq.client.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import marker.common.AtomicFiles;
import marker.common.Threads;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import org.awaitility.Awaitility;

/** The RabbitMQ that .ci/services starts, with worker processes that each have a cache of their own. */
final class Rig implements AutoCloseable {
    static final String SCHEME = """
            language: scala 3.7.4
            fixtures:
              data.bin: https://example.org/data.bin
            parts:
              - file: work.scala
                tasks:
                  - {title: task, marks: 1, checks: [f(1)]}
            """;

    final List<String> said = new CopyOnWriteArrayList<>();
    private final Path folder;
    private final List<WorkerProcess> workers = new ArrayList<>();
    private final RemoteMarkers markers;

    record WorkerProcess(Process process, Path log) {
        boolean hasLeftAJob() throws IOException {
            return Files.readString(log).contains("left to another worker");
        }

        List<String> begun() throws IOException {
            return Files.readAllLines(log).stream()
                    .filter(line -> line.startsWith("began "))
                    .map(line -> line.substring("began ".length()))
                    .toList();
        }
    }

    Rig(Path folder) throws IOException {
        this.folder = folder;
        this.markers = new RemoteMarkers(address(), said::add);
        write(folder.resolve("course/sample"), SCHEME);
    }

    static Path node() {
        String node = System.getenv("MARKER_TEST_RABBITMQ");
        assumeTrue(node != null || System.getenv("CI") != null, "source .ci/services first");
        return Path.of(node);
    }

    static String url(String file) throws IOException {
        return Files.readString(node().resolve(file)).strip();
    }

    static BrokerAddress address() throws IOException {
        return BrokerAddress.of(url("url"), null, null);
    }

    static Path write(Path assignment, String scheme) throws IOException {
        AtomicFiles.write(assignment.resolve("assignment.yaml"), scheme.getBytes(UTF_8));
        AtomicFiles.write(assignment.resolve("work.scala"), "first".getBytes(UTF_8));
        AtomicFiles.write(assignment.resolve("fixtures/data.bin"), new byte[] {1});
        return assignment;
    }

    static void until(Callable<Boolean> condition) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .until(condition);
    }

    static Submission submission(String order) {
        return new Submission.Builder(path -> true)
                .source("work.scala", order.getBytes(UTF_8))
                .build();
    }

    static CompletableFuture<Result> mark(Marker marker, String order) {
        return CompletableFuture.supplyAsync(
                () -> marker.mark(submission(order)),
                work -> Threads.named("asker").newThread(work).start());
    }

    static String noteOf(CompletableFuture<Result> result) {
        return result.join().notes().get(0).message();
    }

    static int waitingIn(String queue) throws IOException {
        try (Session session = new Session(address().connect("test"))) {
            Channel channel = session.newChannel();
            return channel.queueDeclarePassive(queue).getMessageCount();
        }
    }

    static void broker(String command) throws IOException, InterruptedException {
        Path script = Path.of(System.getProperty("project.root"), ".ci/rabbitmq");
        Process process = new ProcessBuilder(script.toString(), command, node().toString())
                .redirectErrorStream(true)
                .start();
        assertThat(process.waitFor())
                .as(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isZero();
    }

    Path assignment() {
        return folder.resolve("course/sample");
    }

    RemoteMarkers markers() {
        return markers;
    }

    Marker open(Mode mode) {
        return markers.open(Assignment.read(assignment(), new Overrides(mode, null, null)), null);
    }

    WorkerProcess start(int slots, String flavour) throws IOException {
        Path own = Files.createTempDirectory(folder, "worker");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EchoWorker.class.getName(),
                        url("url"),
                        String.valueOf(slots),
                        flavour)
                .redirectErrorStream(true)
                .redirectOutput(own.resolve("log").toFile());
        builder.environment().put("MARKER_CACHE", own.toString());
        WorkerProcess worker = new WorkerProcess(builder.start(), own.resolve("log"));
        workers.add(worker);
        until(() -> Files.readString(worker.log()).contains("Ready")
                || !worker.process().isAlive());
        return worker;
    }

    @Override
    public void close() {
        markers.close();
        workers.forEach(worker -> worker.process().destroy());
        workers.forEach(worker -> worker.process().onExit().join());
    }
}
