package marker.benchmark.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.benchmark.cohort.Kind;
import marker.benchmark.cohort.Solution;
import marker.common.MarkingException;
import marker.common.Threads;

/** The baseline for Python: one run of pytest in each student's folder, with no sandbox and no report. */
public record PlainPytest(Path python, Path folder) {
    private static final String TESTS = "test_gradebook.py";

    /** Writing the files is not timed. */
    public double secondsFor(List<Solution> cohort, int jobs) {
        try (InputStream in = requireNonNull(Solution.class.getResourceAsStream(TESTS))) {
            byte[] tests = in.readAllBytes();
            for (Solution solution : cohort) {
                Files.write(solution.writeInto(folder).resolveSibling(TESTS), tests);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long start = System.nanoTime();
        Threads.map(cohort, jobs, this::run);
        return (System.nanoTime() - start) / 1e9;
    }

    /** pytest knows no rules, so a solution that breaks one passes. */
    private int run(Solution solution) {
        Path own = folder.resolve(solution.student());
        try {
            int status = new ProcessBuilder(python.toString(), "-m", "pytest", "-q")
                    .directory(own.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(own.resolve("pytest.log").toFile())
                    .start()
                    .waitFor();
            if ((status == 0) != (solution.kind() == Kind.RIGHT || solution.kind() == Kind.UNLAWFUL)) {
                throw new MarkingException("This solution is meant to be " + solution.kind()
                        + ", and pytest says otherwise: " + own.resolve("pytest.log"));
            }
            return status;
        } catch (IOException e) {
            throw new MarkingException("Cannot run " + python + ". Name an interpreter with --python.", e);
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
    }
}
