package marker.course.cohort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.course.testing.Folders.contents;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.engine.result.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasDownloadTest {
    private static final String UUID = "3f2a9c1e-77b0-4d52-9e1a-123456789012";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "wordle-" + UUID + ".scala, wordle.scala",
        "wordle-7.scala, wordle.scala",
        "wordle-1-1.scala, wordle.scala",
        "wordle-2-" + UUID + ".scala, wordle.scala",
        "wordle-1.scala.txt, wordle.scala.txt",
        "Makefile-1, Makefile",
        "Makefile-" + UUID + ", Makefile",
        "a-1.f90, a.f90",
        "task-1-2.py, task-1.py",
        "task-1.py, task-1.py"
    })
    void aFileThatCanvasRenamedGetsItsNameBack(String uploaded, String name) throws IOException {
        Snapshot work = read(name, "a_501_9001_" + uploaded).get("a_501");
        assertThat(contents(work)).containsOnlyKeys(name);
        assertThat(work.notes()).hasSize(uploaded.equals(name) ? 0 : 1).noneMatch(Note::needsStaff);
    }

    @ParameterizedTest
    @CsvSource({
        "wordle.scala, wordle.scala, wordle-1.scala, wordle.scala",
        "wordle.scala, wordle-1.scala, wordle-2.scala, wordle.scala",
        "wordle.scala, wordle-3.scala, wordle.scala, wordle.scala",
        "wordle.scala, wordle.scala, wordle.scala, wordle.scala",
        "*.scala, wordle.scala, wordle-" + UUID + ".scala, wordle.scala",
        "*.java, Sum-1.java, Sum-2.java, Sum.java",
        "task-1.py, task-1.py, task-1-1.py, task-1.py"
    })
    void ofTwoUploadsOfOneFileTheLaterCounts(String wanted, String earlier, String later, String name)
            throws IOException {
        Snapshot work =
                read(wanted, "a_501_10000_" + later, "a_501_9999_" + earlier).get("a_501");
        assertThat(contents(work)).isEqualTo(Map.of(name, "a_501_10000_" + later));
        assertThat(work.notes()).singleElement().satisfies(note -> {
            assertThat(note.message()).contains("latest upload, `" + later + "`", "Not marked: `" + earlier + "`");
            assertThat(note.needsStaff()).isFalse();
        });
    }

    @Test
    void anUploadThatCouldBeAnotherFileIsNotDroppedInSilence() throws IOException {
        Snapshot work =
                read("*.txt", "a_501_9001_data.txt", "a_501_9002_data-1.txt").get("a_501");
        assertThat(work.notes()).singleElement().matches(Note::needsStaff);
    }

    @Test
    void filesThatTheAssignmentAsksForByTheirNumbersStayApart() throws IOException {
        Snapshot work = read("{task.py,task-1.py}", "a_501_9001_task.py", "a_501_9002_task-1.py")
                .get("a_501");
        assertThat(contents(work)).containsOnlyKeys("task.py", "task-1.py");
    }

    @ParameterizedTest
    @CsvSource({
        "team_3_4471_90210_w.scala, , team_3_4471, w.scala",
        "team_3_LATE_4471_90210_w.scala, , team_3_4471, w.scala",
        "team_3_4471_text.html, , team_3_4471, text.html",
        "team_103_4471_90210_w.scala, team_104_4480_90300_w.scala, team_103_4471, w.scala",
        "class_2026_599471_90210_w.scala, other_4480_90300_w.scala, class_2026_599471, w.scala",
        "familygiven_4471_90210_2400731_w.scala, , familygiven_4471, 2400731_w.scala",
        "familygiven_3_90210_2400731_w.scala, other_4_90300_w.scala, familygiven_3, 2400731_w.scala",
        "namesake_4471_90210_2400731_w.scala, namesake_4472_90300_2400732_w.scala, namesake_4471, 2400731_w.scala",
        "familygiven_3_90210_01_w.scala, , familygiven_3, 01_w.scala",
        "anon_aB3x9_text.html, , anon_aB3x9, text.html"
    })
    void aNumberAtTheEndOfAGroupsNameIsToldFromOneAtTheStartOfAFiles(
            String entry, String neighbour, String student, String file) throws IOException {
        Map<String, Snapshot> students = neighbour == null ? read("*", entry) : read("*", entry, neighbour);
        assertThat(students).containsKey(student);
        assertThat(contents(students.get(student))).isEqualTo(Map.of(file, entry));
    }

    /** Each entry holds its own name. */
    private Map<String, Snapshot> read(String wanted, String... entries) throws IOException {
        Path download = folder.resolve("submissions.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(download))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(entry.getBytes(UTF_8));
            }
        }
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + wanted);
        Map<String, Snapshot> snapshots = new TreeMap<>();
        try (Cohort cohort = Cohort.open(download, folder.resolve("work"), null)) {
            for (Student student : cohort.students()) {
                snapshots.put(student.id().text(), student.source().read(path -> matcher.matches(Path.of(path))));
            }
        }
        return snapshots;
    }
}
