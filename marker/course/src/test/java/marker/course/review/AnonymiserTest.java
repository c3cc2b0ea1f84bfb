package marker.course.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import marker.course.report.Report;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.testing.WordMarker;
import marker.engine.result.MarkedFile;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import org.junit.jupiter.api.Test;

class AnonymiserTest {
    @Test
    void javaLosesItsAuthorAndKeepsItsCode() {
        assertThat(hidden("k2104567", "Sample Writer", "Sum.java", """
      package k2104567;
      /** @author S. Writer
       * By WRITER, sample.writer@example.edu */
      class SampleWriter { Writer writer; }
      """)).isEqualTo("""
      Sum.java
      package ▒▒▒;
      /** @author ▒▒▒
       * By ▒▒▒, ▒▒▒ */
      class ▒▒▒ { Writer writer; }
      """);
    }

    @Test
    void pythonLosesNamesInCommentsDocstringsAndPaths() {
        assertThat(hidden("ésample", "Émile Sample", "sample/work_émile.py", """
      # Name: Nickname
      \"""Work of Émile.\"""
      __author__ = "Sample, Émile"
      sample = 1
      """))
                .isEqualTo("""
      ▒▒▒/work_▒▒▒.py
      # Name: ▒▒▒
      \"""Work of ▒▒▒.\"""
      __author__ = "▒▒▒"
      sample = 1
      """);
    }

    @Test
    void anIdFromMoodleIsHiddenInEachOfItsForms() {
        assertThat(hidden(
                        "Sample Writer_1234567",
                        "",
                        "1234567/work.py",
                        "print('sample_writer', 1234567, 12345678)  # Writer\n"))
                .isEqualTo("▒▒▒/work.py\nprint('▒▒▒', ▒▒▒, 12345678)  # ▒▒▒\n");
    }

    @Test
    void aLoginOfLettersAndANameInsideAnotherAreHidden() {
        assertThat(hidden(
                        "swriter",
                        "Sample Writer",
                        "SampleWriterWordle.java",
                        "package swriter; class MySampleWriterTest {}\n"))
                .isEqualTo("▒▒▒Wordle.java\npackage ▒▒▒; class My▒▒▒Test {}\n");
    }

    private static String hidden(String id, String name, String path, String text) {
        Result result = new WordMarker()
                .mark(new Submission(List.of()))
                .withFiles(List.of(new MarkedFile(path, text, 4, List.of("1"), List.of())));
        Script script = new Script("S1", List.of(id), Status.MARKED, "", BigDecimal.ZERO, Map.of());
        MarkedFile file = new Anonymiser(script, new Names(Map.of(new StudentId(id), name)))
                .of(Report.of(id, null, List.of(), result))
                .files()
                .get(0);
        return file.path() + "\n" + file.text();
    }
}
