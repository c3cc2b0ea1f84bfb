package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.course.testing.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Whatever happens to the host while a class is marked, every mark is right, kept or an error. */
@Tag("slow")
@Isolated("It loads every processor")
class TroubledHostIT {
    private static final int STUDENTS = 8;
    private static final String SCHEME = """
            id: trouble
            language: java 17
            time-limit: 5s
            parts:
              - file: Calls.java
                tasks:
                  - {title: compared, marks: 1, checks: ['twice(2)', 'twice(5)']}
                  - {title: judged, marks: 2, checks: [{call: even(), judge: 'actual % 2 == 0'}]}
              - file: Tested.java
                suite: tests
                tasks: [{title: tested, marks: 4, tests: SquareTest}]
              - file: shout.sh
                build: sleep 0.1 && cp shout.sh built.sh
                run: env X=1 sh built.sh | sort
                tasks: [{title: run, marks: 8, checks: [{stdin: "b\\na\\n"}]}]
            """;
    private static final String TESTS = """
            import static org.junit.jupiter.api.Assertions.*;
            import org.junit.jupiter.api.*;
            class SquareTest {
                @Test @Timeout(value = 600, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void three() { assertEquals(9, Tested.square(3)); }
                @Test void four() { assertTimeout(java.time.Duration.ofMillis(600), () -> assertEquals(16, Tested.square(4))); }
            }
            """;

    @TempDir
    Path folder;

    /** The work that earns this mark: each bit of it is a task. */
    private static void writeWork(Path to, int mark, int even) throws IOException {
        Folders.write(
                to.resolve("Calls.java"),
                "class Calls { static int twice(int n) { return n * %d; } static int even() { return %d; } }"
                        .formatted((mark & 1) == 0 ? 3 : 2, even + ((mark & 2) == 0 ? 1 : 0)));
        Folders.write(to.resolve("Tested.java"), """
                class Tested {
                    static int square(int n) {
                        var threads = java.lang.management.ManagementFactory.getThreadMXBean();
                        for (long end = threads.getCurrentThreadCpuTime() + 150_000_000; threads.getCurrentThreadCpuTime() < end; ) {}
                        return n * %s;
                    }
                }
                """.formatted((mark & 4) == 0 ? "2" : "n"));
        Folders.write(to.resolve("shout.sh"), "sleep 0.2 || exit\n" + ((mark & 8) == 0 ? "cat\n" : "tr a-z A-Z\n"));
    }

    @Test
    void everyMarkIsRightKeptOrAnError() throws Exception {
        long seed = Long.getLong("trouble.seed", 1);
        Random random = new Random(seed);
        Folders.write(folder.resolve("scheme/assignment.yaml"), SCHEME);
        Folders.write(folder.resolve("scheme/tests/SquareTest.java"), TESTS);
        writeWork(folder.resolve("scheme"), 15, 0);
        Map<String, String> right = new TreeMap<>();
        Trouble trouble = new Trouble(seed, folder.resolve("cache"));
        enrol(right, 1, random);
        assertThat(mark().waitFor()).as(log()).isZero();
        assertThat(marks()).isEqualTo(right);

        long markedInTrouble = 0;
        for (int round = 0; round < Integer.getInteger("trouble.rounds", 2); round++) {
            Set<String> earlier = Set.copyOf(right.keySet());
            enrol(right, STUDENTS, random);
            trouble.during(mark(), 2);

            Map<String, String> marks = marks();
            String story = "seed " + seed + ": " + trouble.done() + "\n" + log();
            marks.forEach((student, mark) -> assertThat(mark)
                    .as(student + ", " + story)
                    .isIn(right.get(student), earlier.contains(student) ? right.get(student) : ""));
            markedInTrouble += marks.entrySet().stream()
                    .filter(row ->
                            !earlier.contains(row.getKey()) && !row.getValue().isEmpty())
                    .count();

            // Nothing doubtful was cached, and whatever was damaged is mended.
            assertThat(mark().waitFor()).as(log()).isZero();
            assertThat(marks()).as(story).isEqualTo(right);
        }
        assertThat(markedInTrouble)
                .as("Errors for everybody would be no achievement")
                .isGreaterThanOrEqualTo(STUDENTS / 2);
        assertThat(trouble.done())
                .anyMatch(what -> what.startsWith("killed"))
                .anyMatch(what -> what.startsWith("damaged"))
                .contains("loaded the host");
    }

    private void enrol(Map<String, String> right, int students, Random random) throws IOException {
        for (int i = 0; i < students; i++) {
            int mark = random.nextInt(16) | random.nextInt(16);
            String student = "s" + right.size();
            writeWork(folder.resolve("class/" + student), mark, 2 * right.size() + 2);
            right.put(student, String.valueOf(mark));
        }
    }

    private Process mark() throws IOException {
        ProcessBuilder run = Cli.builder(
                        folder, Cli.ROOT.resolve("bin/marker"), "mark", "scheme", "class", "--out", "out")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        run.environment().put("MARKER_CACHE", folder.resolve("cache").toString());
        return run.start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    /** An error has no mark. */
    private Map<String, String> marks() throws IOException {
        Map<String, String> marks = new TreeMap<>();
        try (Stream<Path> students = Files.list(folder.resolve("out/students"))) {
            for (Path student : students.toList()) {
                JsonNode mark = new ObjectMapper()
                        .readTree(student.resolve("report.json").toFile())
                        .path("mark");
                marks.put(student.getFileName().toString(), mark.isNull() ? "" : mark.asText());
            }
        }
        return marks;
    }
}
