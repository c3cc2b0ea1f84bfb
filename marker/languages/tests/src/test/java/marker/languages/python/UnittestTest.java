package marker.languages.python;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import marker.common.Folders;
import marker.engine.Marker;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A course's own unittest files, with pytest and without it. */
@Tag("slow")
class UnittestTest {
    private static final String WORK = "def twice(n):\n    return 2 * n\n\ndef square(n):\n    return n * n\n";
    private static final String TESTS = """
        import unittest
        from gradescope_utils.autograder_utils.decorators import hide_errors, number, partial_credit, visibility, weight
        from gradescope_utils.autograder_utils.files import check_submitted_files
        from work import square, twice
        from work_test_data import SMALL

        class WorkTest(unittest.TestCase):
            def setUp(self):
                self.assertEqual(check_submitted_files(["work.py"]), [])

            @weight(1)
            @number("1.1")
            def test_twice(self):
                for n in SMALL:
                    with self.subTest(n):
                        self.assertEqual(twice(n), n + n)

            @weight(2)
            @hide_errors("Try a negative number.")
            def test_square(self):
                self.assertEqual(square(-3), 9)

            @weight(4)
            @visibility("after_published")
            def test_large(self):
                self.assertEqual(square(86420) % 10, 0)

            @partial_credit(8)
            def test_both(self, set_score=None):
                set_score(4 * (twice(5) == 10) + 4 * (square(0) == 0))
        """;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gradescopesWeightsAndVisibilityHold(boolean withPytest) throws IOException, InterruptedException {
        Path folder = PythonSchemes.folder(
                "language: python 3\n" + (withPytest ? "" : "libraries: [.venv]\n"),
                WORK,
                "test_work.py",
                TESTS,
                "work_test_data.py",
                "SMALL = [1, 2, 3]\n");
        Path environment = PythonSchemes.environmentIn(folder);
        try {
            Marker marker = Schemes.open(folder, Mode.FINAL);
            Result wrongSign = PythonSchemes.mark(marker, edited(WORK, "n * n", "n * abs(n)"));
            Result noTwice = PythonSchemes.mark(marker, edited(WORK, "def twice", "def double"));
            Result partly = PythonSchemes.mark(marker, edited(WORK, "2 * n", "min(4, 2 * n)"));

            assertThat(Stream.of(PythonSchemes.mark(marker, WORK), wrongSign, noTwice, partly)
                            .map(result -> marks(result)))
                    .containsExactly("15", "13", "6", "6");
            assertThat(wrongSign.tasks().get(0).checks())
                    .map(CheckResult::message)
                    .contains("Try a negative number.");
            assertThat(partly.notes())
                    .filteredOn(Note::needsStaff)
                    .map(Note::message)
                    .singleElement()
                    .asString()
                    .contains("gave 4 out of 8");
            assertThat(PythonSchemes.mark(Schemes.open(folder, Mode.FEEDBACK), WORK)
                            .tasks()
                            .get(0)
                            .checks())
                    .map(CheckResult::call)
                    .hasSize(3)
                    .noneMatch(name -> name.contains("large"));
        } finally {
            Folders.discard(environment);
        }
    }
}
