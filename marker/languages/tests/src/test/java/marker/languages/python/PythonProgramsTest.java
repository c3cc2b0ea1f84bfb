package marker.languages.python;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import marker.engine.Marker;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Python that is run as a program, alone or beside calls of its functions. */
class PythonProgramsTest {
    private static final String WORK = """
        def twice(n):
            return 2 * n

        def square(n):
            return n * n

        def main():
            choice = input("Which? ")
            n = int(input("Number? "))
            print(twice(n) if choice == "twice" else square(n))
            with open("log.txt", "a") as log:
                log.write(choice)
            print(open("log.txt").read(), open("greeting.txt").read())

        main()
        """;
    private static final String[] RUNS = {
        "- {run: python3 work.py, stdin: \"twice\\n3\\n\", compare: ignore-prompts}",
        "- {run: python work.py, stdin: \"square\\n3\\n\", compare: ignore-prompts}"
    };

    private static Marker marker;

    @BeforeAll
    static void open() {
        marker = PythonSchemes.marker(
                PythonSchemes.yaml("fixtures: [greeting.txt]", "", RUNS[0], RUNS[1], "- twice(4)"),
                edited(WORK, "\nmain()", "\nif __name__ == '__main__':\n    main()"),
                "fixtures/greeting.txt",
                "hello");
    }

    @Test
    void whatIsLeftOutForCallsStillRunsInTheProgram() {
        Result result = PythonSchemes.mark(marker, edited(WORK, "\"Number? \"", "\"Please give a number:\\n\""));

        assertThat(marks(result)).as(notes(result)).isEqualTo("1 1 1");
        assertThat(notes(result)).contains("it asked for input");
    }

    @Test
    void aSyntaxErrorCostsOnlyTheRunsThatReachIt() {
        Result result = PythonSchemes.mark(marker, edited(WORK, "n * n", "n * (n"));

        assertThat(marks(result)).isEqualTo("1 0 1");
        assertThat(firstCheck(result, 2).message()).contains("needs `square`");
    }

    @Test
    void aWrongAnswerShowsTheDialogue() {
        Result result = PythonSchemes.mark(marker, edited(WORK, "n * n", "n"));

        assertThat(marks(result)).isEqualTo("1 0 1");
        assertThat(firstCheck(result, 2).dialogue().toString())
                .containsSubsequence("Which? ", "square", "Number? ", "3");
    }

    @Test
    void aProgramThatNeverEndsCostsOnlyItsTask() {
        Result result = PythonSchemes.mark(marker, edited(WORK, "return n * n", "while True: pass"));

        assertThat(marks(result)).isEqualTo("1 0 1");
        assertThat(firstCheck(result, 2).outcome()).isEqualTo(Outcome.TIMED_OUT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "language: java 17", "language: python 2.7"})
    void aSchemeThatOnlyRunsTheFileNeedNotStatePython(String language) {
        Path folder = PythonSchemes.folder(
                edited(PythonSchemes.yaml("", "", RUNS[0]), "language: python 3", language), "print(6)\n");

        assertThat(Schemes.read(folder, Mode.FINAL).parts().get(0).language())
                .isEqualTo(Languages.forOtherFiles().orElseThrow());
    }

    @Test
    void aSchemeThatCallsItMust() {
        Path folder =
                PythonSchemes.folder(edited(PythonSchemes.yaml("", "", "- twice(1)"), "language: python 3", ""), WORK);

        assertThatThrownBy(() -> Schemes.read(folder, Mode.FINAL)).hasMessageContaining("language: python 3");
    }
}
