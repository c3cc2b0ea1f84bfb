package marker.languages.suites;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.reference.Reference;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.syntax.SourceText;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectLayoutsTest {
    private static final String TWICE = "public class Twice { public static int of(int n) { return 2 * n; } }";
    private static final String TEST = """
            import org.junit.*;
            public class TwiceTest {
                @Test public void doubles() { Assert.assertEquals(6, Twice.of(TestNumbers.THREE)); }
                @Test public void keepsZero() { Assert.assertEquals(0, Twice.of(0)); }
            }
            """;
    private static final String NUMBERS = "class TestNumbers { static final int THREE = 3; }";
    private static final Map<String, String> TEXTS = Map.of(
            "Twice", TWICE,
            "TwiceTest", TEST,
            "TestNumbers", NUMBERS,
            "Old", "public class Old extends junit.framework.TestCase { public void testOne() {} }",
            "Again", "public class Again extends TwiceTest {}",
            "Checks", "import static org.junit.Assert.*; class Checks { void odd(int n) { assertTrue(n % 2 == 1); } }",
            "Sum", "import static org.junit.Assert.assertTrue; class Sum {}",
            "TestScores", "class TestScores {}",
            "TestScoresTest", "class TestScoresTest { @org.junit.jupiter.api.Test void adds() {} }",
            "Exam", "class Exam { TestScores scores; }");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                      | Twice Sum                  | Again Checks Old TestNumbers TwiceTest     | ''
            ''                      | src/Twice                  | src/TestNumbers src/TwiceTest              | bin/Twice out/TwiceTest
            parts: [{suite: src}]   | src/Twice                  | src/TwiceTest                              | ''
            parts: [{suite: .}]     | Twice                      | TwiceTest                                  | ''
            ''                      | src/Twice                  | src/Old test/Sum test/TwiceTest            | ''
            ''                      | src/Twice                  | tst/Exam tst/TwiceTest                     | ''
            ''                      | src/Twice                  | my_testcases/Exam my_testcases/TwiceTest   | ''
            ''                      | src/Twice                  | TestSuite/Exam TestSuite/TwiceTest         | ''
            ''                      | src/Twice testimony/Exam   | testimony/TwiceTest                        | ''
            parts: [{suite: marks}] | src/Twice                  | marks/Exam marks/TwiceTest                 | ''
            ''                      | Lab/src/Twice              | Lab/test/Exam Lab/test/TwiceTest           | ''
            ''                      | src/main/java/Twice        | src/main/java/TwiceTest                    | ''
            ''                      | Twice                      | TwiceTest                                  | handout/Old class/first/Old
            ''                      | src/Twice src/specs/Sum    | src/TwiceTest                              | ''
            ''                      | lab-test/src/Twice         | lab-test/test/Exam lab-test/test/TwiceTest | ''
            ''                      | TestScores Twice           | TestScoresTest                             | ''
            ''                      | Exam TestScores            | TwiceTest                                  | ''
            parts: [{suite: mine}]  | src/Twice                  | mine/TwiceTest                             | test/Old
            """)
    void theSuiteIsToldFromTheSolution(String setting, String solution, String suite, String others) {
        List<String> files = new ArrayList<>(List.of("assignment.yaml", "language: java 17\n" + setting));
        for (String path : (solution + " " + suite + " " + others).strip().split(" ", -1)) {
            files.addAll(List.of(path + ".java", TEXTS.getOrDefault(path.replaceFirst(".*/", ""), "")));
        }
        Assignment assignment = Schemes.read(Schemes.folder(files.toArray(String[]::new)), Mode.FINAL);
        Part.OfTests part = assignment.partsOfTests().get(0);

        assertThat(part.suite().sources(part.language()).keySet())
                .map(path -> part.suite().pathOf(path).replace(".java", ""))
                .containsExactlyInAnyOrder(suite.split(" ", -1));
        assertThat(Reference.sources(assignment, part))
                .map(source -> source.path().replace(".java", ""))
                .containsExactlyInAnyOrder(solution.split(" ", -1));
    }

    @Test
    void aFileThatTheHandoutLeavesUnfinishedIsNoHelper() {
        Assignment assignment = Schemes.read(
                Schemes.folder(
                        "assignment.yaml", "language: java 17",
                        "Twice.java", TWICE,
                        "TwiceTest.java", TEST,
                        "TestNumbers.java", NUMBERS,
                        "handout/TestNumbers.java", "class TestNumbers {}"),
                Mode.FINAL);

        assertThat(Reference.sources(assignment, assignment.parts().get(0)))
                .map(SourceText::path)
                .contains("TestNumbers.java");
    }

    @Test
    @Tag("slow")
    void aStudentsCopyOfTheTestsAndTheirHelpersIsNeverUsed() {
        Path folder = Schemes.folder(
                "assignment.yaml", "language: java 17",
                "package.bluej", "#BlueJ package file",
                "Twice.java", TWICE,
                "TwiceTest.java", TEST,
                "TestNumbers.java", NUMBERS);
        Marker marker = Schemes.open(folder, Mode.FINAL);
        Result honest =
                marker.mark(submission("Twice.java", TWICE, "TwiceTest.java", TEST, "TestNumbers.java", NUMBERS));

        assertThat(marks(honest)).isEqualTo("1");
        assertThat(honest.notes()).map(Note::message).isEmpty();
        assertThat(marks(marker.mark(submission("lab/Twice.java", TWICE)))).isEqualTo("1");
        assertThat(marks(marker.mark(submission(
                        "Twice.java", TWICE.replace("2 * n", "n"),
                        "TwiceTest.java", TEST.replace("6, ", "3, "),
                        "TestNumbers.java", NUMBERS.replace("3", "6")))))
                .isEqualTo("0.5");
    }
}
