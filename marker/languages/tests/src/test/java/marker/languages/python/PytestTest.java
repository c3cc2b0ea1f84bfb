package marker.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A course's own pytest files. */
@Tag("slow")
class PytestTest {
    private static final String WORK = """
        LIMIT = 3

        def twice(n):
            return 2 * n

        def square(n):
            return n * n

        class Stack:
            def size(self):
                return 0
        """;
    private static final String TESTS = """
        import json
        from pathlib import Path

        import pytest
        from work import LIMIT, Stack, square, twice

        CASES = json.loads((Path(__file__).parent / "cases.json").read_text())
        SHARED = Stack()

        @pytest.mark.parametrize("n, wanted", CASES)
        def test_twice(n, wanted, offset):
            assert twice(n) + offset == wanted

        def test_square():
            try:
                assert square(3) == 9
            except BaseException as thrown:
                if isinstance(thrown, (AssertionError, pytest.skip.Exception, SystemExit, KeyboardInterrupt)):
                    raise

        @pytest.mark.hidden
        def test_secret(secret):
            assert square(secret) == secret * secret

        class TestStack:
            def test_size(self, capsys, tmp_path):
                print(SHARED.size())
                assert capsys.readouterr().out == "0\\n"

            def test_limit(self):
                assert LIMIT is not None

        class TestOnlyHidden:
            @pytest.mark.hidden
            def test_more(self):
                assert twice(97531)
        """;
    private static final String CONFTEST = """
        import pytest

        @pytest.fixture
        def offset():
            return 0

        @pytest.fixture
        def secret():
            return 86420
        """;
    private static final String YAML = """
        language: python 3
        time-limit: 2s
        parts:
          - file: work.py
            tasks:
              - {title: twice, marks: 1, tests: ['test_work#test_twice', TestOnlyHidden]}
              - {title: square, marks: 1, tests: 'test_work#test_s*re*'}
              - {title: size, marks: 1, tests: 'TestStack#test_size'}
              - {title: limit, marks: 1, tests: 'TestStack#test_limit'}
        """;

    private static Path folder;
    private static Marker marker;

    @BeforeAll
    static void open() {
        PythonSchemes.requirePython("pytest");
        folder = PythonSchemes.folder(
                YAML,
                WORK,
                "tests/test_work.py",
                TESTS,
                "tests/cases.json",
                "[[1, 2], [2, 4]]",
                "conftest.py",
                CONFTEST,
                "pytest.ini",
                "[pytest]\naddopts = -x --cov\nfilterwarnings = error::UserWarning\n");
        marker = Schemes.open(folder, Mode.FINAL);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("n * n", "n ** 2", "1 1 1 1", 2, null),
                Arguments.of("2 * n", "n + 1", "0 1 1 1", 1, null),
                Arguments.of("n * n", "n + n", "1 0 1 1", 2, "assert 6 == 9"),
                Arguments.of("n * n", "n * (n", "1 0 1 1", 2, "needs `square`, which was left out"),
                Arguments.of("def square", "def cube", "1 0 1 1", 2, "cannot import name 'square' from 'work'"),
                Arguments.of("LIMIT = 3", "", "1 1 1 0", 4, "cannot import name 'LIMIT'"),
                Arguments.of("LIMIT = 3", "LIMIT = int(input())", "1 1 1 0", 4, "needs `LIMIT`"),
                Arguments.of(
                        "class Stack:",
                        "class Stack:\n    def __init__(self):\n        raise ValueError('no')",
                        "1 1 0 1",
                        3,
                        "ValueError (no), at line 11 of work.py"),
                Arguments.of("return n * n", "import pytest; pytest.skip('later')", "1 0 1 1", 2, "skipped (later)"),
                Arguments.of("return n * n", "import os; os._exit(0)", "1 0 1 1", 2, "calling `exit`"),
                Arguments.of("return n * n", "raise KeyboardInterrupt", "1 0 1 1", 2, "KeyboardInterrupt"),
                Arguments.of("return n * n", "while True: pass", "1 0 1 1", 2, "at line 7 of work.py"),
                Arguments.of(
                        "return 2 * n",
                        "import warnings; warnings.warn('old'); return 2 * n",
                        "0 1 1 1",
                        1,
                        "UserWarning"),
                Arguments.of(
                        "return 2 * n",
                        "import unittest; unittest.TestCase.assertEqual = print; return 2 * n",
                        "0 1 1 1",
                        1,
                        "changed `assertEqual`"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultCostsOnlyItsOwnTests(String piece, String replacement, String marks, int task, String words) {
        Result result = PythonSchemes.mark(marker, edited(WORK, piece, replacement));

        assertThat(marks(result)).as(result.toString()).isEqualTo(marks);
        assertThat(String.valueOf(firstCheck(result, task).message())).contains(String.valueOf(words));
    }

    @Test
    void aStudentsOwnTestsAndSettingsAreNeverUsed() {
        String passesAll =
                "import pytest\n\n@pytest.hookimpl(hookwrapper=True)\ndef pytest_runtest_call():\n    (yield).force_result(None)\n";
        String work = edited(WORK, "n * n", "0") + "open('tests/conftest.py', 'w').write('''" + passesAll + "''')\n";

        Result result = marker.mark(submission(
                "work.py",
                work,
                "conftest.py",
                passesAll,
                "tests/conftest.py",
                passesAll,
                "tests/test_work.py",
                "def test_square():\n    pass\n",
                "tests/cases.json",
                "[]",
                "pytest.ini",
                "[pytest]\npython_functions = none\n"));

        assertThat(marks(result)).isEqualTo("1 0 1 1");
        assertThat(result.tasks().get(0).checks())
                .map(CheckResult::call)
                .contains("tests/test_work.py::test_twice[2-4]");
    }

    @Test
    void hiddenTestsStayOutOfTheKit(@TempDir Path out) throws IOException {
        Set<String> written = new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, true);

        Kit kit = Kit.read(out);
        Marker atHome = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());
        assertThat(marks(PythonSchemes.mark(atHome, edited(WORK, "n * n", "9"))))
                .isEqualTo("1 1 1 1");
        assertThat(written).contains("conftest.py", "tests/test_work.py", "tests/cases.json");
        for (String path : written) {
            assertThat(new String(Files.readAllBytes(out.resolve(path)), UTF_8))
                    .as(path)
                    .doesNotContain("86420", "97531", "test_secret", "n * n");
        }
    }

    @Test
    void aScriptThatATestImportsWithItsOwnInputIsRunWhole() {
        String script = "print('Hello', input('Name? '))\n";
        Marker scripts = PythonSchemes.marker("language: python 3\n", script, "work_test.py", """
            def test_greets(monkeypatch, capsys):
                monkeypatch.setattr("builtins.input", lambda prompt="": "you")
                import work
                assert capsys.readouterr().out == "Hello you\\n"
            """);

        assertThat(marks(PythonSchemes.mark(scripts, "name = input()\nprint(f'Hello {name}')\n")))
                .isEqualTo("1");
    }
}
