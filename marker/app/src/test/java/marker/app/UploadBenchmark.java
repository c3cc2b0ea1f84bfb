package marker.app;

import static marker.app.PushBenchmark.quantile;
import static marker.app.PushBenchmark.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import marker.app.UploadingCourse.Received;
import marker.common.Folders;
import marker.common.Threads;
import marker.course.ledger.Ledger;
import marker.server.upload.UploadedFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures a real server on loopback, while it also marks. No two uploads hold the same file, so the result cache answers none. */
@Command(name = "tools/upload-benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
final class UploadBenchmark implements Callable<Integer> {
    private static final double MOST_SECONDS_TO_A_RECEIPT = 1;
    private static final int BASELINE_RUNS = 30;

    @Option(names = "--students", description = "Each uploads once in a rush.")
    private int students = 500;

    @Option(names = "--rush", description = "The seconds that the first rush lasts.")
    private int rushSeconds = 60;

    @Option(names = "--kilobytes", description = "The size of the document that goes with each upload's code.")
    private int kilobytes = 100;

    private record Timed(Received upload, double seconds) {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new UploadBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        // Beside the build and not in the temporary folder, which may be in memory and make every fsync free.
        Path folder =
                Files.createTempDirectory(Files.createDirectories(Cli.ROOT.resolve("target")), "upload-benchmark-");
        say("%d processors, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        try (UploadingCourse course = new UploadingCourse(folder, students)) {
            say(
                    "Baseline, `git add` and `git commit` of the same files with fsync, with no server running: median %.0f ms of %d",
                    1000 * quantile(byGit(folder.resolve("baseline")), 0.5), BASELINE_RUNS);
            course.start();
            course.fetchLinks();
            long start = System.nanoTime();
            course.get(course.upload(0, UploadingCourse.TRUNCATES).orElseThrow().receipt());
            say(
                    "The first receipt after the start, with the sender cold too: %d ms",
                    (System.nanoTime() - start) / 1_000_000);
            boolean quick = timedRush(course);
            boolean met = killedRush(course) && quick;
            say(met ? "Every target is met." : "A target is MISSED.");
            return met ? 0 : 1;
        } finally {
            Folders.discard(folder);
        }
    }

    /** From the first byte sent until the receipt's page has arrived. */
    private boolean timedRush(UploadingCourse course) throws Exception {
        List<Callable<Timed>> uploads = IntStream.range(0, students)
                .<Callable<Timed>>mapToObj(student -> () -> {
                    UploadedFile document = document(student);
                    long start = System.nanoTime();
                    Received upload = course.upload(student, UploadingCourse.RIGHT + "# first " + student, document)
                            .orElseThrow();
                    course.get(upload.receipt());
                    return new Timed(upload, (System.nanoTime() - start) / 1e9);
                })
                .toList();
        Instant began = Instant.now();
        List<Timed> times = spread(uploads, Duration.ofSeconds(rushSeconds));
        List<Double> seconds = times.stream().map(Timed::seconds).toList();
        say(
                "A rush of %d in %d s: a receipt in a median %.0f ms, 99%% in %.0f ms, slowest %.0f ms (under 1000)",
                students,
                rushSeconds,
                1000 * quantile(seconds, 0.5),
                1000 * quantile(seconds, 0.99),
                1000 * quantile(seconds, 1));
        for (Timed each : times) {
            course.until(
                    () -> course.get(each.upload().receipt() + "state.json").contains("MARKED"));
        }
        say(
                "All had their feedback %d s after the rush began",
                Duration.between(began, Instant.now()).toSeconds());
        return quantile(seconds, 1) < MOST_SECONDS_TO_A_RECEIPT;
    }

    /** Everybody uploads at once, so that the kill finds uploads at every step. */
    private boolean killedRush(UploadingCourse course) throws Exception {
        List<Received> receipts = new CopyOnWriteArrayList<>();
        spread(
                IntStream.range(0, students)
                        .<Callable<Integer>>mapToObj(student -> () -> {
                            course.upload(
                                            student,
                                            UploadingCourse.RIGHT + "# second " + student,
                                            document(students + student))
                                    .ifPresent(receipts::add);
                            if (receipts.size() >= students / 2) {
                                course.kill();
                            }
                            return student;
                        })
                        .toList(),
                Duration.ZERO);
        course.start();
        try (Ledger ledger = Ledger.open(course.out())) {
            long kept = receipts.stream()
                    .filter(upload -> course.holds(upload, ledger))
                    .count();
            say(
                    "A second rush, with `kill -9` half way: %d receipts were given, and after a restart %d have their work",
                    receipts.size(), kept);
            return kept == receipts.size();
        }
    }

    private static <T> List<T> spread(List<Callable<T>> work, Duration over) {
        // Enough threads that a slow answer never holds back the next upload.
        ScheduledExecutorService senders = Executors.newScheduledThreadPool(64);
        try {
            return IntStream.range(0, work.size())
                    .mapToObj(i ->
                            senders.schedule(work.get(i), over.toMillis() * i / work.size(), TimeUnit.MILLISECONDS))
                    .toList()
                    .stream()
                    .map(Threads::await)
                    .toList();
        } finally {
            senders.shutdownNow();
        }
    }

    /** What a script would do for each upload. It gives no receipt, checks no names and keeps no ledger. */
    private List<Double> byGit(Path folder) throws IOException {
        PushBenchmark.run(Files.createDirectories(folder), "git", "init", "--quiet");
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < BASELINE_RUNS; run++) {
            UploadedFile document = document(run);
            long start = System.nanoTime();
            Files.writeString(folder.resolve(UploadingCourse.FILE), UploadingCourse.RIGHT + "# " + run);
            Files.write(folder.resolve(document.path()), document.content());
            PushBenchmark.run(folder, "git", "-c", "core.fsync=all", "add", ".");
            PushBenchmark.run(
                    folder,
                    "git",
                    "-c",
                    "core.fsync=all",
                    "-c",
                    "user.name=student",
                    "-c",
                    "user.email=student@example.org",
                    "commit",
                    "--quiet",
                    "--no-gpg-sign",
                    "-m",
                    "Upload");
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        return seconds;
    }

    private UploadedFile document(int seed) {
        byte[] content = new byte[kilobytes << 10];
        new Random(seed).nextBytes(content);
        return new UploadedFile("write-up.pdf", content);
    }
}
