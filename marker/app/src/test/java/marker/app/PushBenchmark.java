package marker.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import marker.app.ServedCourse.Pushed;
import marker.common.Folders;
import marker.course.ledger.Ledger;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.jvm.JvmLanguage;
import marker.jvm.toolchain.ToolchainFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures a real server on loopback. No two pushes hold the same file, so the result cache answers none. */
@Command(name = "tools/push-benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
final class PushBenchmark implements Callable<Integer> {
    private static final double MOST_OF_A_COLD_RUN = 0.25;
    private static final double MOST_SECONDS_TO_ANSWER = 1;

    @Option(names = "--students", description = "Each pushes once in the rush.")
    private int students = 500;

    @Option(names = "--rush", description = "The seconds that the rush lasts.")
    private int rushSeconds = 60;

    @Option(names = "--drain", description = "The most seconds to wait for marking after it.")
    private int drainSeconds = 90;

    @Option(names = "--pushes", description = "How many single pushes are timed, after half as many to warm up.")
    private int pushes = 20;

    @Option(names = "--cold-runs", description = "How many times the baseline is timed.")
    private int coldRuns = 3;

    private record Answered(Pushed push, boolean accepted, double seconds) {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new PushBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        // Beside the build and not in the temporary folder, which may be in memory and make every fsync free.
        Path folder = Files.createTempDirectory(Files.createDirectories(Cli.ROOT.resolve("target")), "push-benchmark-");
        String source = ServedCourse.docdiffSample("correct");
        say("%d processors, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        List<Double> cold = new ArrayList<>();
        for (int run = 0; run < coldRuns; run++) {
            cold.add(coldCompileAndRun(Files.createDirectories(folder.resolve("cold-" + run)), source));
        }
        say("One cold compile-and-run: median %.2f s of %d", quantile(cold, 0.5), coldRuns);
        try (ServedCourse course = ServedCourse.ofDocdiff(folder, students)) {
            course.start();
            course.until(() -> course.get("/metrics").contains("marker_fetches_waiting 0"));
            List<Double> warm = singlePushes(course, source);
            double share = quantile(warm, 0.5) / quantile(cold, 0.5);
            say(
                    "From a push to its posted result: median %.2f s, slowest %.2f s of %d; %.0f%% of a cold run (at most 25%%)",
                    quantile(warm, 0.5), quantile(warm, 1), pushes, 100 * share);
            boolean met = rush(course, source) && share <= MOST_OF_A_COLD_RUN;
            say(met ? "Every target is met." : "A target is MISSED.");
            return met ? 0 : 1;
        } finally {
            Folders.discard(folder);
        }
    }

    /** What a script would do for each push: a new JVM to compile, and another to run. */
    private static double coldCompileAndRun(Path folder, String source) throws IOException {
        Assignment docdiff = Assignment.read(Cli.ROOT.resolve("reference/docdiff"), Overrides.NONE);
        ToolchainFolder scala =
                ToolchainFolder.of(((JvmLanguage) docdiff.parts().get(0).language()).contents(), step -> {});
        String compiler = String.join(
                File.pathSeparator,
                scala.jars().stream()
                        .map(jar -> scala.folder().resolve(jar).toString())
                        .toList());
        String library = scala.libraryPath(scala.folder().toString());
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Files.writeString(
                folder.resolve("docdiff.scala"),
                source + "\n@main def run(): Unit = println(C2.similarity(\"a b\", \"b c\"))\n");
        long start = System.nanoTime();
        run(folder, java, "-cp", compiler, "dotty.tools.dotc.Main", "-classpath", library, "docdiff.scala");
        run(folder, java, "-cp", library + File.pathSeparator + ".", "run");
        return (System.nanoTime() - start) / 1e9;
    }

    static void run(Path folder, Object... command) throws IOException {
        if (Cli.builder(folder, command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IOException("The baseline failed.");
        }
    }

    private List<Double> singlePushes(ServedCourse course, String source) throws Exception {
        List<Double> seconds = new ArrayList<>();
        for (int i = -pushes / 2; i < pushes; i++) {
            Pushed push = course.commit(Math.floorMod(i, students), source + "// single " + i);
            Instant pushed = Instant.now();
            course.deliver(push);
            if (!course.awaitResult(push).text("state").equals("success")) {
                throw new IOException("A correct solution did not get full marks.");
            }
            if (i >= 0) {
                seconds.add(
                        Duration.between(pushed, course.awaitResult(push).at()).toMillis() / 1000.0);
            }
        }
        return seconds;
    }

    private boolean rush(ServedCourse course, String source) throws Exception {
        // Enough threads that a slow answer never holds back the next delivery.
        ScheduledExecutorService senders = Executors.newScheduledThreadPool(32);
        List<Future<Answered>> deliveries = new ArrayList<>();
        Instant began = Instant.now();
        for (int i = 0; i < students; i++) {
            int student = i;
            deliveries.add(senders.schedule(
                    () -> {
                        Pushed push = course.commit(student, source + "// rush " + student);
                        long start = System.nanoTime();
                        boolean accepted = course.deliver(push);
                        return new Answered(push, accepted, (System.nanoTime() - start) / 1e9);
                    },
                    1000L * rushSeconds * i / students,
                    TimeUnit.MILLISECONDS));
        }
        List<Answered> answers = new ArrayList<>();
        for (Future<Answered> delivery : deliveries) {
            answers.add(delivery.get());
        }
        senders.shutdown();
        List<Double> seconds = answers.stream().map(Answered::seconds).toList();
        say(
                "A rush of %d in %d s: answered in a median %.0f ms, 99%% in %.0f ms, slowest %.0f ms (under 1000)",
                students,
                rushSeconds,
                1000 * quantile(seconds, 0.5),
                1000 * quantile(seconds, 0.99),
                1000 * quantile(seconds, 1));
        return noneIsLost(course, answers, began) && quantile(seconds, 1) < MOST_SECONDS_TO_ANSWER;
    }

    private boolean noneIsLost(ServedCourse course, List<Answered> answers, Instant began) throws Exception {
        Instant limit = Instant.now().plusSeconds(drainSeconds);
        course.until(() -> course.get("/metrics").contains("marker_fetches_waiting 0"));
        while (Instant.now().isBefore(limit) && inTheQueue(course) > 0) {
            Thread.sleep(500);
        }
        int queued = inTheQueue(course);
        long took = Duration.between(began, Instant.now()).toSeconds();
        try (Ledger ledger = Ledger.open(course.out())) {
            long recorded = answers.stream()
                    .filter(each -> each.accepted() && course.isOnRecord(each.push(), ledger))
                    .count();
            long marked = answers.stream()
                    .map(Answered::push)
                    .flatMap(push -> ledger
                            .results()
                            .ofCommit("docdiff", "s" + push.student(), Mode.FEEDBACK, push.commit(), Instant.now())
                            .stream())
                    .filter(result -> result.report().mark() != null)
                    .count();
            say(
                    "On record: %d. After %d s, marked: %d, still queued: %d, posted: %d. Refused by GitHub's limits: %d",
                    recorded,
                    took,
                    marked,
                    queued,
                    answers.stream()
                            .filter(each -> course.result(each.push()).isPresent())
                            .count(),
                    course.github.refusals().size());
            return recorded == students
                    && marked + queued >= students
                    && course.github.refusals().isEmpty();
        }
    }

    private static int inTheQueue(ServedCourse course) throws IOException {
        JsonNode health = new JsonMapper().readTree(course.get("/health"));
        return health.path("waiting").asInt() + health.path("running").asInt();
    }

    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get(Math.max(0, (int) Math.ceil(share * values.size()) - 1));
    }

    static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
