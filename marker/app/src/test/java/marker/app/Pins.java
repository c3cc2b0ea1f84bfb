package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marker.common.Digest;

/** What a change must leave as it is. After a change that is meant, -Dpins.write=true writes the pins again. */
final class Pins {
    /** These depend on the host or on the moment. */
    private static final List<String> NOT_PINNED = List.of("sandbox", "output", "outputTruncated");

    private Pins() {}

    static void assertUnchanged(String name, List<String> lines) throws IOException {
        Path pin = Path.of("src/test/resources/pins", name + ".txt");
        if (Boolean.getBoolean("pins.write")) {
            Files.createDirectories(pin.getParent());
            Files.write(pin, lines);
        }
        assertThat(lines).as(pin.toString()).containsExactlyElementsOf(Files.readAllLines(pin));
    }

    /** A line for each student, note, task and failed check. A task's passed checks share one, as a digest. */
    static List<String> reportsIn(Path out) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> students = Files.list(out.resolve("students"))) {
            for (Path student : students.sorted().toList()) {
                ObjectNode report = (ObjectNode) new ObjectMapper()
                        .readTree(student.resolve("report.json").toFile());
                JsonNode notes = report.remove("notes");
                JsonNode tasks = report.remove("tasks");
                // These repeat the submission, and what is pinned below.
                report.remove(List.of("files", "causes"));
                lines.add(pinned(report));
                // Whether a task comes close to its time limit depends on the processor.
                notes.valueStream()
                        .filter(note -> !note.path("message").asText().contains("its time limit"))
                        .forEach(note -> lines.add("  " + pinned(note)));
                tasks.forEach(task -> lines.addAll(linesOf((ObjectNode) task)));
            }
        }
        return lines;
    }

    private static List<String> linesOf(ObjectNode task) {
        JsonNode checks = task.remove("checks");
        List<String> lines = new ArrayList<>(List.of("  " + pinned(task)));
        Digest passed = new Digest();
        for (JsonNode check : checks) {
            String outcome = check.path("outcome").asText();
            // Where such code is stopped differs from run to run.
            if (List.of("timed-out", "out-of-memory", "stack-overflow", "too-much-output")
                    .contains(outcome)) {
                ((ObjectNode) check).putNull("message").putNull("file").putNull("line");
            }
            if (outcome.equals("passed")) {
                passed.add(pinned(check));
            } else {
                lines.add("    " + pinned(check));
            }
        }
        lines.add("    passed: " + passed.hex().substring(0, 12));
        return lines;
    }

    private static String pinned(JsonNode node) {
        ObjectNode fields = (ObjectNode) node;
        NOT_PINNED.stream().filter(fields::has).forEach(fields::putNull);
        return fields.toString();
    }
}
