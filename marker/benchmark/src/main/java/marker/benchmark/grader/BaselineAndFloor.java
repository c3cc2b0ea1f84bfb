package marker.benchmark.grader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.benchmark.cohort.Kind;
import marker.benchmark.cohort.Solution;
import marker.common.MarkingException;
import marker.common.Threads;
import marker.jvm.toolchain.JvmToolchain;

/** Measures the baseline and the floor on samples of a cohort, with as many jobs at once as the marker has. */
public record BaselineAndFloor(Grader grader, Path folder, int jobs) {
    private static final int PASSES_TO_WARM_UP = 2;

    /** The marker's own tuning, or it could pass under the floor. */
    private static final List<String> TUNED = Stream.concat(
                    Stream.of("-XX:+UseSerialGC", "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"),
                    JvmToolchain.FOR_SHORT_RUNS.stream())
            .toList();

    private interface Step<R> {
        R on(int number, Solution solution) throws IOException;
    }

    /** A new compiler JVM and a new test JVM for each, with the JDK's default options. */
    public Cost baseline(List<Solution> sample) {
        return Cost.meanOf(each(sample, (number, solution) -> {
            Path classes = classesOf("baseline", solution);
            Path source = solution.writeInto(folder.resolve("baseline"));
            Jvm compiler = Jvm.run(List.of(), grader.compiler(source, classes), logOf(classes));
            require((compiler.exitStatus() != 0) == (solution.kind() == Kind.BROKEN), solution, classes);
            return new Cost(compiler.seconds(), 0, compiler.exitStatus() == 0 ? test(solution, classes, List.of()) : 0);
        }));
    }

    /** A warm compile of the student's file alone, an empty JVM, and what the checks add to one that has an archive. */
    public Cost floor(List<Solution> sample) throws IOException {
        List<Boolean> built = each(sample, (number, solution) -> grader.build(solution, classesOf("floor", solution)));
        IntStream.range(0, PASSES_TO_WARM_UP).forEach(pass -> compileTimes(sample));
        List<Double> compiles = compileTimes(sample);
        List<String> emptyMain = List.of("-cp", CheckRunnerJar.in(folder).toString(), CheckRunner.class.getName());
        List<Double> starts = each(
                sample,
                (number, solution) ->
                        Jvm.run(TUNED, emptyMain, folder.resolve("empty.log")).seconds());

        Path archive = folder.resolve("floor.jsa");
        Solution first = sample.get(built.indexOf(true));
        test(first, classesOf("floor", first), List.of("-XX:+UseSerialGC", "-XX:ArchiveClassesAtExit=" + archive));
        List<String> options = Stream.concat(TUNED.stream(), Stream.of("-XX:SharedArchiveFile=" + archive))
                .toList();
        return Cost.meanOf(each(sample, (number, solution) -> {
            Path classes = classesOf("floor", solution);
            require(built.get(number) != (solution.kind() == Kind.BROKEN), solution, classes);
            return built.get(number)
                    ? new Cost(
                            compiles.get(number),
                            starts.get(number),
                            Math.max(0, test(solution, classes, options) - starts.get(number)))
                    : new Cost(compiles.get(number), 0, 0);
        }));
    }

    private List<Double> compileTimes(List<Solution> sample) {
        return each(sample, (number, solution) -> {
            long start = System.nanoTime();
            grader.compileResident(solution);
            return (System.nanoTime() - start) / 1e9;
        });
    }

    private double test(Solution solution, Path classes, List<String> options) throws IOException {
        Jvm tester = Jvm.run(options, grader.tester(classes), logOf(classes));
        require(grader.passed(classes, tester.exitStatus()) != (solution.kind() == Kind.WRONG), solution, classes);
        return tester.seconds();
    }

    /** A grader that fails early would look fast. */
    private static void require(boolean asMeant, Solution solution, Path classes) {
        if (!asMeant) {
            throw new MarkingException(solution.student() + " is meant to be " + solution.kind()
                    + ", and the lean grader says otherwise. See " + logOf(classes));
        }
    }

    private Path classesOf(String yardstick, Solution solution) throws IOException {
        return Files.createDirectories(
                folder.resolve(yardstick).resolve(solution.student()).resolve("classes"));
    }

    private static Path logOf(Path classes) {
        return classes.resolveSibling("grader.log");
    }

    private <R> List<R> each(List<Solution> sample, Step<R> step) {
        return Threads.map(IntStream.range(0, sample.size()).boxed().toList(), jobs, number -> {
            try {
                return step.on(number, sample.get(number));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
