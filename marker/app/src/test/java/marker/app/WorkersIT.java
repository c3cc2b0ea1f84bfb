package marker.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import marker.course.ledger.Ledger;
import marker.course.ledger.Results;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Real workers with real compilers, on the RabbitMQ that .ci/services starts. Paused processes fix the order of events. */
@Tag("slow")
@ResourceLock(WorkersIT.BROKER)
class WorkersIT {
    /** Tests take turns at the broker, because a worker takes any test's jobs. */
    static final String BROKER = "broker";

    private static final int MINUTES = 10;
    private static final String MARKED = "docdiff-java, marked";
    private static final String NODE = System.getenv("MARKER_TEST_RABBITMQ");
    private static final List<Object> MARK =
            List.of("mark", "reference/docdiff-java", "submissions-sample/docdiff-java", "--time-limit", "4s");

    private static String url;
    private static List<Object> broker;
    private static Path localOut;

    private final List<Process> started = new ArrayList<>();
    private final Set<Process> paused = new HashSet<>();

    @TempDir
    private Path work;

    @BeforeAll
    static void markLocally(@TempDir Path out) throws IOException {
        assumeTrue(NODE != null || System.getenv("CI") != null, "source .ci/services first");
        url = Files.readString(Path.of(NODE, "tls-url")).strip();
        broker = List.of("--broker", url, "--broker-ca", Path.of(NODE, "ca.pem"));
        localOut = out;
        Cli.marker(joined(MARK, List.of("--out", out))).succeeded();
    }

    @AfterEach
    void stopWhatWasStarted() {
        paused.forEach(Process::destroyForcibly);
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }

    @Test
    void aWorkerKilledInMidJobChangesNoReport() throws Exception {
        Process doomed = startWorker("doomed");
        Process asking = startMarking();
        awaitInLog("doomed", MARKED);
        // It could be between two jobs. While it is paused, the broker lends it the next.
        pause(doomed);
        startWorker("survivor");
        awaitInLog("survivor", MARKED);
        doomed.destroyForcibly().waitFor();

        assertEndsWithTheLocalResults(asking);
        assertThat(logOf("survivor")).contains("trying again, because its last worker stopped");
    }

    @Test
    void aCrashedBrokerChangesNoReportThoughTheWorkerIsBackBeforeTheCommand() throws Exception {
        startWorker("worker");
        Process asking = startMarking();
        awaitInLog("worker", MARKED);
        pause(asking);
        for (String command : List.of("crash", "start")) {
            Cli.run(Cli.ROOT, Map.of(), ".ci/rabbitmq", command, NODE).succeeded();
        }
        awaitInLog("worker", "The broker is back");
        assertThat(Cli.marker(joined(List.of("doctor"), broker)).succeeded().out())
                .contains("1 of this build");
        resume(asking);

        assertEndsWithTheLocalResults(asking);
        assertThat(logOf("mark")).contains("The broker is back").doesNotContain(url);
    }

    private void assertEndsWithTheLocalResults(Process asking) throws Exception {
        assertThat(asking.waitFor(MINUTES, TimeUnit.MINUTES)).as(logOf("mark")).isTrue();
        assertThat(asking.exitValue()).as(logOf("mark")).isZero();
        assertThat(SampleMarks.in(work.resolve("remote"))).isEqualTo(SampleMarks.promised("docdiff-java"));
        assertThat(work.resolve("remote/marks.csv")).hasSameTextualContentAs(localOut.resolve("marks.csv"));
        try (Ledger local = Ledger.open(localOut);
                Ledger remote = Ledger.open(work.resolve("remote"))) {
            for (String student : SampleMarks.promised("docdiff-java").keySet()) {
                assertThat(remote.results().of(student))
                        .map(WorkersIT::repeatablePartOf)
                        .containsExactly(
                                repeatablePartOf(local.results().of(student).get(0)));
            }
        }
    }

    /** The line that an endless loop has reached when it is stopped differs from run to run. */
    private static String repeatablePartOf(Results.Entry entry) {
        return entry.report().toString().replaceAll("; it was at line \\d+[^\\]]*]", "]");
    }

    private Process startWorker(String name) throws IOException {
        return start(name, joined(List.of("worker", "--jobs", 1), broker));
    }

    private Process startMarking() throws IOException {
        return start("mark", joined(MARK, broker, List.of("--out", work.resolve("remote"))));
    }

    private Process start(String name, Object[] arguments) throws IOException {
        Process process = Cli.builder(Cli.ROOT, joined(List.of("bin/marker"), List.of(arguments)))
                .redirectErrorStream(true)
                .redirectOutput(work.resolve(name + ".log").toFile())
                .start();
        started.add(process);
        return process;
    }

    private void pause(Process process) {
        paused.add(process);
        signal("STOP", process);
    }

    private void resume(Process process) {
        signal("CONT", process);
        paused.remove(process);
    }

    private static void signal(String name, Process process) {
        Cli.run(Cli.ROOT, Map.of(), "sh", "-c", "kill -" + name + " " + process.pid())
                .succeeded();
    }

    private String logOf(String name) throws IOException {
        return Files.readString(work.resolve(name + ".log"));
    }

    private static Object[] joined(List<?>... lists) {
        return Stream.of(lists).flatMap(List::stream).toArray();
    }

    private void awaitInLog(String name, String text) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(MINUTES))
                .untilAsserted(() -> assertThat(logOf(name)).contains(text));
    }
}
