package marker.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import marker.benchmark.cohort.Coursework;
import marker.benchmark.cohort.Kind;
import marker.benchmark.cohort.Solution;
import marker.benchmark.run.MarkerRun;
import marker.benchmark.run.Project;
import marker.common.Threads;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check's outcome and each note must depend on the submission alone. The limit is short, so that load could tell. */
@Tag("slow")
class SameMarksIT {
    private static final List<Solution> COHORT = new ArrayList<>(Coursework.DOCDIFF.cohort(11, 3));

    private static Map<String, List<JsonNode>> usual;

    @BeforeAll
    static void markAsUsual(@TempDir Path folder) {
        COHORT.addAll(Coursework.DOCDIFF.cohortOf(Kind.ENDLESS, 1, 3));
        usual = verdicts(COHORT, 2, folder);
        assertThat(usual).hasSize(12);
    }

    /** The two runs are part of each other's load, so that less of the time goes on idle spinning. */
    @Test
    void inAnotherOrderAndWithOneJobOnAMachineWhoseProcessorsAreAllWantedTwiceOver(@TempDir Path folder) {
        List<Solution> shuffled = new ArrayList<>(COHORT);
        Collections.shuffle(shuffled, new Random(5));
        AtomicBoolean busy = new AtomicBoolean(true);
        IntStream.range(0, 2 * Runtime.getRuntime().availableProcessors() - 2)
                .forEach(i -> new Thread(() -> {
                            while (busy.get()) {
                                Thread.onSpinWait();
                            }
                        })
                        .start());
        try {
            List<Map<String, List<JsonNode>>> runs = Threads.map(
                    List.of(1, 2),
                    2,
                    jobs -> verdicts(jobs == 1 ? COHORT : shuffled, jobs, folder.resolve("jobs-" + jobs)));

            assertThat(runs.get(0)).as("with one job").isEqualTo(usual);
            assertThat(runs.get(1)).as("in another order").isEqualTo(usual);
        } finally {
            busy.set(false);
        }
    }

    /** By the solution's text. Students are marked in the order of their ids, so those follow the list. */
    private static Map<String, List<JsonNode>> verdicts(List<Solution> inOrder, int jobs, Path folder) {
        List<Solution> cohort = new ArrayList<>();
        inOrder.forEach(solution -> cohort.add(
                new Solution("s" + (100 + cohort.size()), solution.kind(), solution.fileName(), solution.text())));
        MarkerRun run = MarkerRun.of(
                Project.schemeOf(Coursework.DOCDIFF), cohort, folder, List.of("--jobs=" + jobs, "--time-limit=2s"));
        Map<String, List<JsonNode>> verdicts = new HashMap<>();
        for (Solution solution : cohort) {
            JsonNode report = read(run.reportOf(solution.student()));
            List<JsonNode> verdict = new ArrayList<>(List.of(report.get("notes")));
            List.of("mark", "outcome", "actual").forEach(field -> verdict.addAll(report.findValues(field)));
            verdicts.put(solution.text(), verdict);
        }
        return verdicts;
    }

    private static JsonNode read(Path report) {
        try {
            return new ObjectMapper().readTree(report.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
