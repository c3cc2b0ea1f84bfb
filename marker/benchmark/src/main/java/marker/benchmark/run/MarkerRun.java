package marker.benchmark.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import marker.benchmark.cohort.Coursework;
import marker.benchmark.cohort.Kind;
import marker.benchmark.cohort.Solution;
import marker.common.MarkingException;
import marker.common.Threads;

/** One run of {@code bin/marker mark}, from its start to its exit. */
public record MarkerRun(Path out, int submissions, double seconds, Usage usage) {
    private static final int MILLIS_BETWEEN_SAMPLES = 250;

    /** Marks a cohort inside {@code folder}. A run whose marks are not those that the solutions deserve is refused. */
    public static MarkerRun of(Path scheme, List<Solution> cohort, Path folder, List<String> options) {
        Path submissions = folder.resolve("cohort");
        if (!Files.isDirectory(submissions)) {
            cohort.forEach(solution -> solution.writeInto(submissions));
        }
        Path out = folder.resolve("out");
        Path log = folder.resolve("marker.log");
        List<String> command = new ArrayList<>(List.of(
                Project.ROOT.resolve("bin/marker").toString(),
                "mark",
                scheme.toString(),
                submissions.toString(),
                "--out",
                out.toString()));
        command.addAll(options);
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Sampler sampler = watch(process);
            MarkerRun run = new MarkerRun(out, cohort.size(), (System.nanoTime() - start) / 1e9, sampler.usage());
            if (process.exitValue() != 0) {
                throw new MarkingException("The marker failed:\n" + Files.readString(log));
            }
            run.requireDeservedMarks(cohort);
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double secondsEach() {
        return seconds / submissions;
    }

    public Path reportOf(String student) {
        return out.resolve("students").resolve(student).resolve("report.json");
    }

    /** As the reports name it. */
    public String sandbox() {
        try {
            return new ObjectMapper()
                    .readTree(reportOf(Coursework.studentAt(0)).toFile())
                    .path("sandbox")
                    .asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Sampler watch(Process process) {
        Sampler sampler = new Sampler(process.toHandle());
        try {
            while (!process.waitFor(MILLIS_BETWEEN_SAMPLES, TimeUnit.MILLISECONDS)) {
                sampler.sample();
            }
            return sampler;
        } catch (InterruptedException e) {
            process.destroy();
            throw Threads.interrupted(e);
        }
    }

    private void requireDeservedMarks(List<Solution> cohort) throws IOException {
        Map<String, Boolean> full = Files.readAllLines(out.resolve("marks.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals("marked"))
                .collect(Collectors.toMap(
                        cells -> cells[0], cells -> new BigDecimal(cells[2]).compareTo(new BigDecimal(cells[3])) == 0));
        for (Solution solution : cohort) {
            if (!Boolean.valueOf(solution.kind() == Kind.RIGHT).equals(full.get(solution.student()))) {
                throw new MarkingException("This solution is meant to be " + solution.kind()
                        + ", and its mark says otherwise: " + reportOf(solution.student()));
            }
        }
    }
}
