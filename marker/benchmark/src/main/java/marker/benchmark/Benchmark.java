package marker.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import marker.benchmark.run.Sampler;
import marker.common.BadInputException;
import marker.common.MarkingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command. It prints Markdown, and exits with 0 whenever it could measure, whether or not the targets are met. */
@Command(
        name = "tools/benchmark",
        description = "Compare the marker's time with a simple grader's (the baseline) and with the least possible"
                + " (the floor).",
        showDefaultValues = true,
        sortOptions = false)
public final class Benchmark implements Callable<Integer> {
    private static final double QUIET = 0.15;

    @Parameters(paramLabel = "ROW", description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Row> rows = List.of(Row.DOCDIFF, Row.WORDLE, Row.DOCDIFF_JAVA, Row.AGAIN);

    @Mixin
    private Settings settings = new Settings();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    public static void main(String[] arguments) {
        System.exit(command().execute(arguments));
    }

    static CommandLine command() {
        return new CommandLine(new Benchmark()).setExecutionExceptionHandler((failure, command, parsed) -> {
            command.getErr().println("benchmark: " + failure.getMessage());
            return failure instanceof BadInputException ? 2 : 1;
        });
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (IntStream.of(
                        settings.size,
                        settings.pythonSize,
                        settings.baselineSample,
                        settings.floorSample,
                        settings.jobs)
                .anyMatch(number -> number < 1)) {
            throw new BadInputException("The sizes, --jobs and the samples must each be at least 1.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Path folder = Files.createTempDirectory(Files.createDirectories(settings.work.toAbsolutePath()), "run-");
        PrintWriter err = spec.commandLine().getErr();
        err.println("The cohorts, reports and logs go to " + folder);
        out.printf(
                Locale.ROOT,
                "%s; Java %s; %d jobs; seed %d.%n",
                Sampler.hardware(),
                Runtime.version(),
                settings.jobs,
                settings.seed);
        double load = Sampler.backgroundLoad();
        if (load > QUIET) {
            out.printf(Locale.ROOT, "%nOther programs keep %.1f processors busy: do not trust these figures.%n", load);
        }
        Measurements measurements = new Measurements(settings, folder, new Printer(out, settings.jobs));
        List<Target> targets = new ArrayList<>();
        int status = 0;
        for (Row row : rows) {
            try {
                targets.addAll(measurements.of(row));
            } catch (MarkingException e) {
                // The other rows took minutes, and are still good.
                err.println("benchmark: " + row + " was not measured. " + e.getMessage());
                status = 1;
            }
        }
        if (!targets.isEmpty()) {
            out.println("\n| Figure | Measured | Target | |\n| --- | --- | --- | --- |");
            targets.forEach(target -> out.println(target.asRow()));
        }
        return status;
    }
}
