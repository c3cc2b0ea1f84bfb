package marker.languages.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.assignment.Part;
import marker.engine.result.Note;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FileKinds;
import marker.engine.submission.FoundFiles;
import marker.engine.submission.Handout;
import marker.engine.submission.StrayFiles;
import marker.engine.submission.Submission;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayFilesTest {
    private static final Map<String, String> TEXTS = Map.of(
            "template", "object Work {\r\n\tdef score(n: Int) = ???\r\n}",
            "work", "def score(n: Int) = n",
            "other", "def collatz(n: Int) = List(n).score",
            "blank", "");
    private static final Assignment ASSIGNMENT = Assignment.read(
            Schemes.folder(
                    "assignment.yaml",
                    """
                    id: cw2
                    language: scala 3.7
                    parts:
                      - {file: cw2/work.scala, tasks: [{title: a, marks: 1, checks: [score(1)]}]}
                      - {file: bonus.scala, tasks: [{title: b, marks: 1, checks: [more(1)]}]}
                    """,
                    "handout/work.scala",
                    "object Work {\n  def score(n: Int) = ???\n}\n",
                    "handout/brief.pdf",
                    "",
                    "handout/work.txt",
                    ""),
            Overrides.NONE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report.pdf                                                 | report.pdf
            onlinetext.html                                            | onlinetext.html
            Work.class                                                 | Work.class
            work.scala=template, answers.docx                          | answers.docx
            work.scala=template, solution.scala=work, collatz.scala    | solution.scala
            a.scala=work, b.py=work                                    | a.scala
            work (1).scala=work, work (2).scala                        | work (1).scala
            cw1/collatz.scala, report.pdf                              | report.pdf
            cw2/work.scala=template, cw2/mine/work.scala=work          | cw2/mine/work.scala
            bonus.scala, work.pdf                                      | work.pdf
            bonus.scala, Q2.docx                                       | Q2.docx
            bonus.scala, question2.txt                                 | question2.txt
            bonus.scala=work                                           | bonus.scala
            solution.scala                                             | solution.scala
            worc.scala, collatz.scala                                  | worc.scala
            work.scala=template, brief.pdf, work.txt                   |
            work.scala=template, old/copy.scala=template               |
            work.scala=template, README.md, .github/x.yml, build.sbt, target/Work.class, lib/a.jar |
            work.scala=template, collatz.scala, notes.scala=blank      |
            cw2/work.scala=template, other/work.scala                  |
            collatz.scala, numbers.csv                                 |
            cw1/collatz.scala, cw1/report.pdf, cw3/src/main/Life.java  |
            bonus.scala, bonus (1).scala, report.pdf                   |
            """)
    void besideAZeroOnlyWhatMayBeTheWorkIsFlagged(String files, String flagged) throws IOException {
        assertFlagged(new ExpectedNames(Set.of("Work"), Set.of("score")), files, flagged);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solution.scala                              | solution.scala
            mine/solution.scala                         | mine/solution.scala
            cw1/a.scala, cw2/b.scala                    | cw2/b.scala
            week1/a.scala, solution/b.scala             | solution/b.scala
            x/work.scala=template, x/a.scala, y/b.scala | x/a.scala
            cw1/a.scala, cw3/b.scala                    |
            x/work.scala=template, y/b.scala            |
            cw2/work.scala=template, cw1/work.scala     |
            """)
    void aProgramIsKnownByItsPlaceAlone(String files, String flagged) throws IOException {
        assertFlagged(ExpectedNames.UNKNOWN, files, flagged);
    }

    @Test
    void besideSomeMarksACopyIsFlaggedUntilItHasBeenRead() throws IOException {
        Part part = ASSIGNMENT.parts().get(0);
        FileFinder finder = new FileFinder(part, ASSIGNMENT.parts());
        StrayFiles strays = new StrayFiles(ASSIGNMENT, part, ExpectedNames.UNKNOWN, new Handout(ASSIGNMENT), List.of());
        String files = "work.scala=work, work-1.scala, work.txt, report.pdf";
        Submission first = submission(files, finder::wants);
        assertThat(strays.besideSomeMarks(first, finder.find(first).sources(), false)
                        .map(Note::message))
                .get()
                .asString()
                .contains("not marked: work-1.scala.");
        Submission second = submission(files, FileKinds::isWorthReading);
        assertThat(strays.besideSomeMarks(second, finder.find(second).sources(), false))
                .isEmpty();
    }

    private static Submission submission(String files, Predicate<String> wanted) throws IOException {
        Submission.Builder builder = new Submission.Builder(wanted);
        for (String file : files.split(", ", -1)) {
            String[] parts = (file + "=other").split("=", -1);
            builder.file(
                    parts[0], () -> new ByteArrayInputStream(TEXTS.get(parts[1]).getBytes(UTF_8)));
        }
        return builder.build();
    }

    private static void assertFlagged(ExpectedNames expected, String files, String flagged) throws IOException {
        Submission submission = submission(files, FileKinds::isWorthReading);
        Part part = ASSIGNMENT.parts().get(0);
        FoundFiles found = new FileFinder(part, ASSIGNMENT.parts(), expected, false).find(submission);
        assertThat(new StrayFiles(ASSIGNMENT, part, expected, new Handout(ASSIGNMENT), List.of())
                        .besideAZero(submission, found.sources()).filter(Note::needsStaff).stream()
                                .map(Note::file))
                .isEqualTo(flagged == null ? List.of() : List.of(flagged));
    }
}
