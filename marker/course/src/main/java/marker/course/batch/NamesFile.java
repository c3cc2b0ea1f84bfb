package marker.course.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import marker.common.AtomicFiles;
import marker.course.student.Names;
import marker.course.student.StudentId;

/** The roster's names as the last run read them, since an override writes the cohort page again without a roster. */
final class NamesFile {
    private static final int FORMAT = 1;
    private static final JsonMapper JSON = new JsonMapper();

    private NamesFile() {}

    static void write(Path reports, Names names) throws IOException {
        if (names.byId().isEmpty()) {
            Files.deleteIfExists(fileIn(reports));
            return;
        }
        ObjectNode file = JSON.createObjectNode().put("format", FORMAT);
        ObjectNode byId = file.putObject("names");
        new TreeMap<>(names.byId()).forEach((student, name) -> byId.put(student.text(), name));
        AtomicFiles.write(fileIn(reports), JSON.writeValueAsBytes(file));
    }

    /** None if the file is absent or damaged: no mark depends on it, and the next run writes it again. */
    static Names read(Path reports) {
        try {
            JsonNode file = JSON.readTree(Files.readAllBytes(fileIn(reports)));
            Map<StudentId, String> byId = new HashMap<>();
            if (file.path("format").asInt() == FORMAT) {
                file.path("names")
                        .properties()
                        .forEach(each -> byId.put(
                                new StudentId(each.getKey()), each.getValue().asText()));
            }
            return new Names(byId);
        } catch (IOException absentOrDamaged) {
            return Names.NONE;
        }
    }

    private static Path fileIn(Path reports) {
        return reports.resolve(OutputFolder.WORK).resolve("names.json");
    }
}
