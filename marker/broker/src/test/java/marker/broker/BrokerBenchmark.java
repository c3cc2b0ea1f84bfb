package marker.broker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.SchemeSummary;
import marker.engine.submission.FolderSubmission;
import marker.engine.submission.Submission;
import marker.engine.toolchain.SandboxedTools;
import marker.sandbox.SandboxChoice;

/**
 * What tools/broker-benchmark runs: the real `marker mark --broker`, against a worker that answers each job at once
 * with one real result. All that it measures is therefore overhead. The baseline is the marking that was left out.
 */
final class BrokerBenchmark {
    private static final Path ASSIGNMENT = Path.of("reference/docdiff");
    private static final Path SAMPLE = Path.of("submissions-sample/docdiff/integer-division");
    private static final int SLOTS = 32;
    private static final int TIMED_MARKINGS = 9;

    private record Replay(Marker real, Result result, AtomicInteger jobs) implements Marker {
        @Override
        public Result mark(Submission submission) {
            jobs.incrementAndGet();
            return result;
        }

        @Override
        public boolean wants(String path) {
            return real.wants(path);
        }

        @Override
        public SchemeSummary scheme() {
            return real.scheme();
        }

        @Override
        public String fingerprint() {
            return real.fingerprint();
        }
    }

    private record Cost(Duration processor, long peakBytes) {}

    private BrokerBenchmark() {}

    /** Arguments: a folder that holds a running node in `rabbitmq`, and the number of submissions. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path work = Path.of(arguments[0]);
        int count = Integer.parseInt(arguments[1]);
        say(
                "%d processors, Java %s, %d submissions",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), count);
        Replay replay = baseline();
        String source = Files.readString(SAMPLE.resolve("docdiff.scala"));
        for (int student = 0; student < count; student++) {
            Path folder = Files.createDirectories(work.resolve("cohort/student-" + student));
            Files.writeString(folder.resolve("docdiff.scala"), source + "\n// " + student + "\n");
        }
        measure(work, count, replay);
    }

    private static Replay baseline() throws IOException {
        try (SandboxedTools tools = new SandboxedTools(SandboxChoice.AUTO, step -> {})) {
            Marker marker = AssignmentMarker.open(Assignment.read(ASSIGNMENT, Overrides.NONE), tools);
            Submission submission = FolderSubmission.read(SAMPLE, marker::wants);
            Result result = marker.mark(submission);
            double[] millis = IntStream.range(0, TIMED_MARKINGS)
                    .mapToDouble(run -> {
                        long start = System.nanoTime();
                        marker.mark(submission);
                        return (System.nanoTime() - start) / 1e6;
                    })
                    .sorted()
                    .toArray();
            say("Baseline, marking one here: median %.0f ms", millis[TIMED_MARKINGS / 2]);
            String digest = marker.fingerprint();
            Message.Scheme scheme = new Message.Scheme(digest, "", "", Mode.FINAL, null, digest);
            say(
                    "A job is %d bytes, and its result %d",
                    Envelope.of(new Message.Mark(scheme, "", submission, List.of()), "")
                            .body()
                            .length,
                    Envelope.of(new Message.Marked("", result), "").body().length);
            return new Replay(marker, result, new AtomicInteger());
        }
    }

    private static void measure(Path work, int count, Replay replay) throws IOException, InterruptedException {
        String url = Files.readString(work.resolve("rabbitmq/tls-url")).strip();
        Path authority = work.resolve("rabbitmq/ca.pem");
        long broker = Long.parseLong(
                Files.readString(work.resolve("rabbitmq/node.pid")).strip());
        long self = ProcessHandle.current().pid();
        Worker worker = new Worker(BrokerAddress.of(url, null, authority), SLOTS, assignment -> replay, line -> {});
        try (worker) {
            Cost brokerBefore = costOf(broker);
            Cost workerBefore = costOf(self);
            long start = System.nanoTime();
            Process mark = new ProcessBuilder(Stream.of(
                                    "bin/marker",
                                    "mark",
                                    ASSIGNMENT,
                                    work.resolve("cohort"),
                                    "--out",
                                    work.resolve("out"),
                                    "--broker",
                                    url,
                                    "--broker-ca",
                                    authority)
                            .map(String::valueOf)
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(work.resolve("log").toFile())
                    .start();
            Cost command = lastCostOf(mark);
            double seconds = (System.nanoTime() - start) / 1e9;
            if (mark.exitValue() != 0 || replay.jobs().get() != count) {
                throw new IOException(replay.jobs() + " were marked.\n" + Files.readString(work.resolve("log")));
            }
            say("%.1f s in all, or %.0f submissions a second", seconds, count / seconds);
            show("marker mark", command, Duration.ZERO, count);
            show("RabbitMQ", costOf(broker), brokerBefore.processor(), count);
            show("worker", costOf(self), workerBefore.processor(), count);
        }
        try (Stream<Path> files = Files.walk(work.resolve("out"))) {
            say(
                    "Output: %d kB a submission",
                    files.mapToLong(file -> file.toFile().length()).sum() / count / 1000);
        }
    }

    private static Cost lastCostOf(Process process) throws InterruptedException {
        Cost cost = new Cost(Duration.ZERO, 0);
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            try {
                cost = costOf(process.pid());
            } catch (IOException hasJustEnded) {
                // The sample before stands.
            }
        }
        return cost;
    }

    private static Cost costOf(long pid) throws IOException {
        long kilobytes = Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .map(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow(() -> new IOException("it has ended"));
        Duration processor = ProcessHandle.of(pid)
                .flatMap(process -> process.info().totalCpuDuration())
                .orElseThrow(() -> new IOException("it has ended"));
        return new Cost(processor, kilobytes << 10);
    }

    private static void show(String who, Cost cost, Duration before, int count) {
        say(
                "%-12s %5.1f ms of a processor for each submission; at most %d MB",
                who, cost.processor().minus(before).toMillis() / (double) count, cost.peakBytes() >> 20);
    }

    private static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
