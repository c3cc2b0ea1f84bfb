package marker.languages.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.assignment.Part;
import marker.engine.result.Note;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FolderSubmission;
import marker.engine.submission.FoundFiles;
import marker.engine.submission.Submission;
import marker.engine.syntax.SourceText;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFinderTest {
    private static final List<Part> PARTS = Assignment.read(
                    Schemes.folder("assignment.yaml", Chain.yaml(Schemes.SCALA_3, "")), Overrides.NONE)
            .parts();
    private static final FileFinder FINDER = new FileFinder(PARTS.get(0), PARTS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            work.scala, a/work.scala, Work.scala             | work.scala          | true
            a/b/work.scala, z/WORK.scala                     | z/WORK.scala        | false
            a/work.scala, b/work.scala                       | a/work.scala        | true
            work.sc, deep/er/work.scala                      | deep/er/work.scala  | false
            work.scala.txt                                   | work.scala.txt      | false
            __MACOSX/work.scala, .history/work.scala, travail/été/work.scala | travail/été/work.scala | false
            """)
    void theExpectedPathWinsThenTheShallowestAndATieIsFlagged(String paths, String chosen, boolean flagged) {
        FoundFiles found = FINDER.find(Schemes.submission(Stream.of(paths.split(", "))
                .flatMap(path -> Stream.of(path, "// " + path))
                .toArray(String[]::new)));
        assertThat(found.sources().get(0).path()).isEqualTo(chosen);
        assertThat(found.notes().stream().anyMatch(Note::needsStaff)).isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void anyUsualEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
        byte[] content =
                ((marked ? "\uFEFF" : "") + "// café €\r\nval a = 1\rval b = 2\n").getBytes(Charset.forName(charset));
        assertThat(FINDER.find(new Submission.Builder(path -> true)
                                .source("work.scala", content)
                                .build())
                        .texts())
                .containsExactly("// café €\nval a = 1\nval b = 2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            work (1).scala                          | work (1).scala
            Work - Copy (2).scala, other.scala      | Work - Copy (2).scala
            cw/k123_work.scala                      | cw/k123_work.scala
            Copy of work.sc                         | Copy of work.sc
            work2.scala.txt                         | work2.scala.txt
            work.txt                                | work.txt
            work_test.scala, work-final.scala       | work-final.scala
            work (1).scala, a/b/work.scala          | a/b/work.scala
            work (1).scala, old.zip/work.scala      | work (1).scala
            a/b/c/work.sc, old.zip/work.scala       | a/b/c/work.sc
            a.zip/b.zip/work.scala, a.zip/c/d/e/work.scala | a.zip/c/d/e/work.scala
            work (1).scala, work (2).scala          |
            homework.scala, workTest.scala          |
            work.pdf, work.scala.bak                |
            """)
    void aFileWithAnotherNameIsTakenIfNoOtherCanBeTheWork(String paths, String chosen) {
        Submission submission = Schemes.submission(Stream.of(paths.split(", "))
                .flatMap(path -> Stream.of(path, "def f = 1 // " + path))
                .toArray(String[]::new));
        FoundFiles found = FINDER.find(submission);
        assertThat(found.sources())
                .extracting(SourceText::path)
                .isEqualTo(Stream.ofNullable(chosen).toList());
        if (found.isGuessed()) {
            assertThat(found.notes().toString()).contains("Expected work.scala; marked " + chosen);
            assertThat(new FileFinder(PARTS.get(0), PARTS, ExpectedNames.UNKNOWN, true)
                            .find(submission)
                            .sources())
                    .extracting(SourceText::path)
                    .doesNotContain(chosen);
        }
    }

    @Test
    void aListOfWordsAndAnotherPartsCopyAreNotTheWork() {
        assertThat(FINDER.find(Schemes.submission("work.txt", "class\nobject\nscore\n"))
                        .sources())
                .isEmpty();
        List<Part> parts = Assignment.read(Schemes.folder("assignment.yaml", """
                        parts:
                          - {file: sum.py, run: python3 sum.py, tasks: [{title: a, marks: 1, checks: [{stdin: ""}]}]}
                          - {file: sum_all.py, run: python3 sum_all.py, tasks: [{title: b, marks: 1, checks: [{stdin: ""}]}]}
                        """), Overrides.NONE)
                .parts();
        Submission submission = Schemes.submission("sum_all (1).py", "print(1)", "sum2.py", "print(2)");
        assertThat(new FileFinder(parts.get(0), parts).find(submission).texts()).isEmpty();
        assertThat(new FileFinder(parts.get(1), parts).find(submission).texts()).containsExactly("print(1)");
    }

    @Test
    void linksAreExplainedAndNeverFollowed(@TempDir Path folder) throws IOException {
        Path outside = Schemes.folder("work.scala", "secret").toAbsolutePath();
        Files.createSymbolicLink(folder.resolve("work.scala"), outside.resolve("work.scala"));
        Files.createSymbolicLink(folder.resolve("linked"), outside);
        FoundFiles found = FINDER.find(FolderSubmission.read(folder, FINDER::wants));
        assertThat(found.sources()).isEmpty();
        assertThat(found.notes())
                .singleElement()
                .matches(note -> note.needsStaff() && note.message().contains("symbolic link"));
    }

    @Test
    void pointersAndOtherNamesAreExplained() {
        Submission submission = new Submission.Builder(path -> true)
                .source("work.scala", "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8))
                .build();
        assertThat(FINDER.find(submission).notes().toString()).contains("Git LFS pointer");
        assertThat(FINDER.find(Schemes.submission("work (1).scala", "")).notes())
                .singleElement()
                .matches(note -> note.message().contains("It holds work (1).scala"));
    }

    @Test
    void pastALimitTheSubmissionIsRefusedNotGivenZero() throws IOException {
        Submission large = new Submission.Builder(FINDER::wants)
                .file("work.scala", () -> new ByteArrayInputStream(new byte[Submission.MAX_SOURCE_BYTES + 1]))
                .build();
        assertThatThrownBy(() -> FINDER.find(large))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("larger than 1 MB");
        Submission.Builder many = new Submission.Builder(FINDER::wants);
        assertThatThrownBy(() -> IntStream.rangeClosed(0, Submission.MAX_FILES).forEach(n -> many.symlink("f" + n)))
                .hasMessageContaining("more than 50000 files");
    }
}
