package marker.benchmark;

import java.nio.file.Path;
import marker.benchmark.run.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How large the measurements are. */
final class Settings {
    @Option(names = "--size", paramLabel = "N", description = "Submissions in a cohort; `scale` has ten times as many.")
    int size = 200;

    @Option(names = "--python-size", paramLabel = "N", description = "Submissions in the cohort of `python`.")
    int pythonSize = 750;

    @Option(
            names = "--python",
            paramLabel = "FILE",
            description = "The interpreter for the baseline of `python`. It needs pytest.")
    Path python = Path.of("/usr/bin/python3");

    @Option(names = "--baseline-sample", paramLabel = "N", description = "How many of them the baseline is timed on.")
    int baselineSample = 8;

    @Option(names = "--floor-sample", paramLabel = "N", description = "How many of them the floor is timed on.")
    int floorSample = 20;

    @Option(names = "--jobs", paramLabel = "N", description = "Submissions at once, for all three graders.")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same cohorts.")
    long seed = 1;

    @Option(names = "--fixtures", paramLabel = "DIR", description = "The folder with the course's own wordle.txt.")
    @Nullable
    Path fixtures;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Where to make a new folder for the cohorts, reports and logs.")
    Path work = Project.ROOT.resolve("target/benchmark");
}
