package marker.course.cohort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.course.testing.Folders.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.testing.Folders;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadsTest {
    private static final byte[] CODE = "code".getBytes(UTF_8);

    @TempDir
    Path folder;

    private List<String> warnings;

    @ParameterizedTest
    @CsvSource({
        "Été Name_12_assignsubmission_file/work.scala, Été Name_12, work.scala",
        "Old Form_12_assignsubmission_file_/src/work.scala, Old Form_12, src/work.scala",
        "No Folders_12_assignsubmission_file_my_1_work.scala, No Folders_12, my_1_work.scala",
        "Participant_12_assignsubmission_file/work.scala, Participant_12, work.scala",
        "Default group_assignsubmission_file/work.scala, Default group, work.scala",
        "zipped again/Team 1_7_assignsubmission_file/work.scala, Team 1_7, work.scala",
        "familygiven_501_9001_my_2_3_work.scala, familygiven_501, my_2_3_work.scala",
        "été_501_9001_work-2.scala, été_501, work.scala",
        "LATE_anon_aB3x9_9001_work.scala, anon_aB3x9, work.scala",
        "zipped again/team1_LATE_501_9001_work.scala, team1_501, work.scala"
    })
    void anEntrysNameSaysWhoseItIs(String entry, String student, String file) throws IOException {
        Map<String, Snapshot> students = read(Map.of(entry, CODE));
        assertThat(students).containsOnlyKeys(student);
        assertThat(contents(students.get(student))).isEqualTo(Map.of(file, "code"));
        assertThat(students.get(student).notes().stream().anyMatch(Note::needsStaff))
                .isEqualTo(entry.contains("LATE"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void moodlesFilesAndOnlineTextAreOneStudentAndNamesakesAreTwo() throws IOException {
        Map<String, Snapshot> students = read(Map.of(
                "Same Name_1_assignsubmission_file/work.scala", CODE,
                "Same Name_1_assignsubmission_onlinetext/onlinetext.html", CODE,
                "Same Name_2_assignsubmission_file/work.scala", CODE));
        assertThat(students).containsOnlyKeys("Same Name_1", "Same Name_2");
        assertThat(contents(students.get("Same Name_1"))).containsOnlyKeys("work.scala", "onlinetext.html");
    }

    @Test
    void canvasKeepsNumbersThatTellFilesApartAndNamesFilesWithNoOwner() throws IOException {
        Map<String, Snapshot> students = read(Map.of(
                "a_1_10_part-1.scala", CODE, "a_1_11_part-2.scala", CODE, "b_2_link.html", CODE, "stray.scala", CODE));
        assertThat(contents(students.get("a_1"))).containsOnlyKeys("part-1.scala", "part-2.scala");
        assertThat(contents(students.get("b_2"))).containsOnlyKeys("link.html");
        assertThat(warnings).singleElement().asString().contains("`stray.scala`");
    }

    @Test
    void opensAnUploadedZipAndTheZipsInItWithinItsFolder() throws IOException {
        byte[] deeper = zip(Map.of("deep.scala", CODE));
        byte[] upload = zip(Map.of(
                "src/work.scala", CODE,
                "../out.scala", CODE,
                "more.zip", deeper,
                "huge.scala", new byte[8 * Submission.MAX_SOURCE_BYTES]));
        Snapshot snapshot = read(Map.of("a_1_10_cw.zip", upload)).get("a_1");
        assertThat(contents(snapshot))
                .isEqualTo(Map.of(
                        "cw.zip/src/work.scala",
                        "code",
                        "cw.zip/more.zip/deep.scala",
                        "code",
                        "cw.zip",
                        "UNREAD",
                        "cw.zip/huge.scala",
                        "TOO_LARGE"));
        assertThat(snapshot.submission().files().get(0).fault())
                .get()
                .asString()
                .contains("lead outside it");
    }

    @Test
    void aDamagedUploadIsAnErrorUnlessTheWorkIsThereToo() throws IOException {
        assertThatThrownBy(() -> read(Map.of("a_1_10_cw.zip", CODE)))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("cw.zip");
        assertThat(read(Map.of("a_1_10_cw.zip", CODE, "a_1_11_work.scala", CODE))
                        .get("a_1")
                        .submission()
                        .files())
                .extracting(file -> file.fault().isPresent())
                .containsExactly(true, false);
    }

    @Test
    void anUnpackedFlatDownloadIsToldFromAnEmptyFolder() throws IOException {
        Folders.write(folder.resolve("submissions/a_1_10_work.scala"), "code");
        assertThatThrownBy(() -> Cohort.open(folder.resolve("submissions"), folder.resolve("work"), null))
                .hasMessageContaining("give the zip itself");
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private Map<String, Snapshot> read(Map<String, byte[]> files) throws IOException {
        Map<String, Snapshot> snapshots = new TreeMap<>();
        Path download = Files.write(folder.resolve("download.zip"), zip(files));
        try (Cohort cohort = Cohort.open(download, folder.resolve("work"), null)) {
            warnings = cohort.warnings();
            for (Student student : cohort.students()) {
                snapshots.put(student.id().text(), student.source().read(Folders::isScala));
            }
        }
        return snapshots;
    }
}
