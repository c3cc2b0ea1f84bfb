package marker.course.cohort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.course.testing.Folders.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.testing.Folders;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipCohortTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,class/", "IBM437,class\\", "UTF-8,./"})
    void readsStudentsWhateverMadeTheZip(String encoding, String top) throws IOException {
        Map<String, Snapshot> students = read(zip(
                encoding,
                "x",
                top + "été/src/work.scala",
                top + "b/link.scala",
                top + "empty/",
                top + "README.txt",
                "__MACOSX/class/._b"));
        assertThat(students).containsOnlyKeys("été", "b", "empty");
        assertThat(contents(students.get("été"))).isEqualTo(Map.of("src/work.scala", "x"));
        assertThat(contents(students.get("b"))).isEqualTo(Map.of("link.scala", "SYMLINK"));
    }

    @Test
    void aLoneFolderOfFilesIsAStudent() throws IOException {
        assertThat(read(zip("UTF-8", "x", "a/work.scala", "a/.git/HEAD"))).containsOnlyKeys("a");
    }

    @Test
    void leavesOutPathsThatClimbAndFlagsRepeats() throws IOException {
        Map<String, Snapshot> students =
                read(zip("UTF-8", "x", "a/../b/evil.scala", "../up.scala", "b/work.scala", "b/work.scala"));
        assertThat(students).containsOnlyKeys("a", "b");
        assertThat(contents(students.get("a"))).isEmpty();
        assertThat(contents(students.get("b"))).containsOnlyKeys("work.scala");
        assertThat(students.values())
                .allSatisfy(
                        snapshot -> assertThat(snapshot.notes()).singleElement().matches(Note::needsStaff));
    }

    @Test
    void aFlippedBitIsAnErrorAndNotTheStudentsMistake() throws IOException {
        Path zip = zip("UTF-8", "original", "a/work.scala");
        Charset bytes = StandardCharsets.ISO_8859_1;
        Files.writeString(zip, Files.readString(zip, bytes).replace("original", "originam"), bytes);
        assertThatThrownBy(() -> read(zip)).isInstanceOf(MarkingException.class).hasMessageContaining("checksum");
    }

    @Test
    void boundsWhatIsUnpacked() throws IOException {
        byte[] large = new byte[Submission.MAX_SOURCE_BYTES + 1];
        Submission.Builder builder = new Submission.Builder(path -> true);
        for (int i = 0; i < 256; i++) {
            builder.file(i + ".scala", () -> new ByteArrayInputStream(large));
        }
        assertThatThrownBy(() -> builder.file("last.scala", () -> new ByteArrayInputStream(large)))
                .hasMessageContaining("256 MB");
        assertThat(contents(read(zip("UTF-8", "x".repeat(2 * large.length), "a/work.scala"))
                        .get("a")))
                .containsValue("TOO_LARGE");
    }

    @Test
    void refusesWhatIsNotAZip() throws IOException {
        Path page = Files.writeString(folder.resolve("class.zip"), "<html>Sign in</html>");
        assertThatThrownBy(() -> read(page))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a zip");
    }

    private Path zip(String encoding, String content, String... names) throws IOException {
        Path file = folder.resolve("class.zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            zip.setLevel(0);
            for (String name : names) {
                ZipArchiveEntry entry = new ZipArchiveEntry(name);
                if (name.endsWith("link.scala")) {
                    entry.setUnixMode(UnixStat.LINK_FLAG);
                }
                zip.putArchiveEntry(entry);
                zip.write(content.getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
        return file;
    }

    private Map<String, Snapshot> read(Path zip) throws IOException {
        Map<String, Snapshot> snapshots = new TreeMap<>();
        try (Cohort cohort = Cohort.open(zip, folder.resolve("work"), null)) {
            for (Student student : cohort.students()) {
                snapshots.put(student.id().text(), student.source().read(Folders::isScala));
            }
        }
        return snapshots;
    }
}
