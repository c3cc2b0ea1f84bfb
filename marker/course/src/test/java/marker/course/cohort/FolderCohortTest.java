package marker.course.cohort;

import static marker.course.testing.Folders.contents;
import static marker.course.testing.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.student.Snapshot;
import marker.course.testing.Folders;
import marker.course.testing.SampleRepository;
import marker.course.testing.Samples;
import marker.engine.result.Note;
import marker.engine.submission.Submission;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.FileMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderCohortTest {
    @TempDir
    Path folder;

    @Test
    void findsStudentsAmongJunkInsideAnotherRepository() throws Exception {
        SampleRepository.withWorkingTree(folder).commit("main", "the staff's");
        for (String path : List.of(
                "b/work.scala",
                "A/work.scala",
                "__MACOSX/x",
                ".vscode/x",
                "notes.txt",
                "packed.zip",
                "out/marks.csv")) {
            write(folder.resolve(path), "plain");
        }
        try (Cohort cohort = open(folder)) {
            assertThat(cohort.students())
                    .extracting(student -> student.id().text())
                    .containsExactly("A", "b");
            assertThat(String.join("", cohort.warnings())).contains("`packed.zip`", "`out`");
        }
        assertThat(first().commit()).isNull();
        assertThat(contents(first())).isEqualTo(Map.of("work.scala", "plain"));
    }

    @Test
    void marksTheCommitAndNotesUncommittedWork() throws Exception {
        String commit = SampleRepository.withWorkingTree(folder.resolve("a")).commit("main", "committed\n");
        write(folder.resolve("a/work.scala"), "committed\r\n");
        write(folder.resolve("a/notes.txt"), "not wanted");
        assertThat(first().notes()).isEmpty();

        write(folder.resolve("a/work.scala"), "edited");
        write(folder.resolve("a/new.scala"), "new");
        Snapshot snapshot = first();
        assertThat(snapshot.commit()).isEqualTo(commit);
        assertThat(contents(snapshot)).isEqualTo(Map.of("work.scala", "committed\n"));
        assertThat(snapshot.notes())
                .singleElement()
                .matches(Note::needsStaff)
                .extracting(Note::message)
                .asString()
                .contains("`new.scala`, `work.scala`");
    }

    @Test
    void readsABareRepositoryWithLinksSubmodulesAndLargeFiles() throws Exception {
        SampleRepository.bare(folder.resolve("a.git"))
                .commit(
                        "main",
                        new SampleRepository.Item(
                                "big.scala", FileMode.REGULAR_FILE, "x".repeat(Submission.MAX_SOURCE_BYTES + 5)),
                        new SampleRepository.Item("lib", FileMode.GITLINK, ""),
                        new SampleRepository.Item("link.scala", FileMode.SYMLINK, "../b/work.scala"));
        try (Cohort cohort = open(folder)) {
            assertThat(cohort.students().get(0).id().text()).isEqualTo("a");
        }
        assertThat(contents(first()))
                .isEqualTo(Map.of("big.scala", "TOO_LARGE", "lib", "SUBMODULE", "link.scala", "SYMLINK"));
    }

    @Test
    void aDamagedRepositoryIsAnErrorAndNotAnEmptyOne() throws Exception {
        SampleRepository.bare(folder.resolve("a")).commit("main", "x");
        for (String damage : List.of("garbage", Samples.COMMIT)) {
            write(folder.resolve("a/refs/heads/main"), damage);
            assertThatThrownBy(this::first).isInstanceOf(MarkingException.class).hasMessageContaining("Clone it again");
        }
    }

    @Test
    void aRepositoryWithoutHeadIsThatStudentsError() throws Exception {
        SampleRepository.bare(folder.resolve("a.git")).commit("main", "x");
        SampleRepository.withWorkingTree(folder.resolve("b")).commit("main", "x");
        write(folder.resolve("c/config/work.scala"), "x");
        write(folder.resolve("c/objects/Shape.scala"), "x");
        Files.delete(folder.resolve("a.git/HEAD"));
        Files.delete(folder.resolve("b/.git/HEAD"));
        try (Cohort cohort = open(folder)) {
            assertThat(cohort.students())
                    .extracting(student -> student.id().text())
                    .containsExactly("a", "b", "c");
            assertThatThrownBy(() -> cohort.students().get(0).source().read(Folders::isScala))
                    .isInstanceOf(MarkingException.class)
                    .hasMessageContaining("it has no HEAD");
            assertThatThrownBy(() -> cohort.students().get(1).source().read(Folders::isScala))
                    .isInstanceOf(MarkingException.class)
                    .hasMessageContaining("not a complete repository");
            assertThat(contents(cohort.students().get(2).source().read(Folders::isScala)))
                    .hasSize(2);
        }
    }

    @Test
    void opensAnArchiveThatIsCommitted() throws Exception {
        try (Git git = Git.init().setDirectory(folder.resolve("a").toFile()).call()) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a/cw.zip")))) {
                zip.putNextEntry(new ZipEntry("work.scala"));
                zip.write('x');
            }
            git.add().addFilepattern("cw.zip").call();
            git.commit().setMessage("Hand in").setSign(false).call();
        }
        assertThat(first().commit()).isNotNull();
        assertThat(first().notes()).isEmpty();
        assertThat(contents(first())).isEqualTo(Map.of("cw.zip/work.scala", "x"));
    }

    @Test
    void flagsARepositoryThatPointsAtAnother() throws Exception {
        SampleRepository.withWorkingTree(folder.resolve("b")).commit("main", "x");
        write(folder.resolve("a/.git"), "gitdir: ../b/.git\n");
        assertThat(first().notes())
                .anyMatch(note -> note.needsStaff() && note.message().contains("outside"));
    }

    @Test
    void refusesOneStudentsFolder() throws IOException {
        write(folder.resolve("work.scala"), "x");
        assertThatThrownBy(() -> open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("give the folder above it");
        write(folder.resolve("project/build.properties"), "x");
        assertThatThrownBy(() -> open(folder).requireWorkInStudentFolders(Folders::isScala))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("one student's work");
    }

    @Test
    void refusesTwoFoldersForOneStudent() throws Exception {
        write(folder.resolve("a/work.scala"), "x");
        SampleRepository.bare(folder.resolve("A.git"));
        assertThatThrownBy(() -> open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("`A` and `a`");
    }

    private Cohort open(Path submissions) {
        return Cohort.open(submissions, folder.resolve("out/.marker"), null);
    }

    private Snapshot first() throws IOException {
        try (Cohort cohort = open(folder)) {
            return cohort.students().get(0).source().read(Folders::isScala);
        }
    }
}
