package marker.engine.marking;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static marker.engine.testing.ToySchemes.mark;
import static marker.engine.testing.ToySchemes.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marker.engine.key.PartKey;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From checks' values to marks. */
class PartMarkerTest {
    private static final String WEIGHTED = """
        - title: twice
          marks: 3
          scoring: weighted
          checks: ['twice(0)', {call: 'twice(2)', weight: 2, hint: Try two.}, {call: 'twice(5)', weight: 3, accept: '25'}]
        """;

    @Test
    void aGeneratedCheckShowsItsSmallestFailingInput() {
        Result result = mark("", with("2 * n", "2 * n + n / 4"));

        CheckResult generated = result.tasks().get(0).checks().get(1);
        List<String> failing =
                ToySchemes.marker("", ToySchemes.TASKS).key().parts().get(0).checks().get(1).cases().stream()
                        .map(PartKey.CaseKey::call)
                        .filter(call -> call.compareTo("twice(4)") >= 0)
                        .sorted()
                        .toList();
        assertThat(generated.call()).isEqualTo(failing.get(0));
        assertThat(generated.outcome()).isEqualTo(Outcome.WRONG_ANSWER);
        assertThat(generated.difference().description()).isEqualTo("The answer differs.");
    }

    @Test
    void aFailureIsTracedToTheFunctionThatFailsItsOwnTask() {
        Result result = mark("", with("2 * n", "3 * n"));

        assertThat(marks(result)).isEqualTo("0 0 1");
        assertThat(result.tasks().get(1).explanation()).contains("`twice`, which fails task 1");
    }

    @Test
    void followThroughMarksOneMistakeOnce() {
        Result result = mark("follow-through: true", with("2 * n", "3 * n"));

        assertThat(marks(result)).isEqualTo("0 1 1");
        assertThat(firstCheck(result, 2).actual()).isNull();
        assertThat(marks(mark("follow-through: true", edited(with("2 * n", "3 * n"), "twice(twice(n))", "twice(n)"))))
                .isEqualTo("0 0 1");
    }

    @ParameterizedTest
    @CsvSource({"2 * n, 3", "n * n, 3", "n, 0.5", "n + 2, 1", "n + 1, 0"})
    void weightsShareATasksMarksAndAnAcceptedValueIsRight(String body, String marks) {
        Result result = ToySchemes.marker("", WEIGHTED).mark(submission("work.toy", "twice(n) = " + body));

        assertThat(marks(result)).isEqualTo(marks);
        CheckResult second = result.tasks().get(0).checks().get(1);
        assertThat(second.hint()).isEqualTo(second.passed() ? null : "Try two.");
    }

    @Test
    void aFaultPointsAtTheStudentsLineAndKeepsWhatWasPrinted() {
        Result result = mark("", "# a comment\n" + with("n + 1", "say(n) / 0"));

        assertThat(firstCheck(result, 3))
                .extracting(CheckResult::outcome, CheckResult::file, CheckResult::line)
                .containsExactly(Outcome.EXCEPTION, "work.toy", 4);
        assertThat(result.tasks().get(2).output()).startsWith("1\n");
        assertThat(result.tasks().get(0).output()).isEmpty();
    }

    @Test
    void unfinishedWorkIsCalledWhatTheLanguageCallsIt() {
        assertThat(firstCheck(mark("", with("n + 1", "todo()")), 3).message()).contains("reached a `todo()`");
    }

    @Test
    void afterATimeOutTheTasksOtherChecksAreNotRun() {
        Result result = mark("time-limit: 1s", with("n + 1", "spin()"));

        assertThat(marks(result)).isEqualTo("1 1 0");
        assertThat(result.tasks().get(2).checks())
                .extracting(CheckResult::outcome)
                .containsExactly(Outcome.TIMED_OUT, Outcome.NOT_RUN);
    }

    @Test
    void aBetterCopyThatWasNotMarkedIsFlagged() {
        Result result = ToySchemes.marker("", ToySchemes.TASKS)
                .mark(submission("work.toy", with("n + 1", "n"), "new/work.toy", ToySchemes.SOLUTION));

        assertThat(marks(result)).isEqualTo("1 1 0");
        assertThat(result.notes())
                .filteredOn(Note::needsStaff)
                .extracting(Note::file)
                .containsExactly("new/work.toy");
    }

    @Test
    void feedbackHoldsNoHiddenCheck() {
        Result result = Schemes.open(ToySchemes.folder("", ToySchemes.TASKS, ToySchemes.SOLUTION), Mode.FEEDBACK)
                .mark(submission("work.toy", with("n + 1", "2")));

        assertThat(marks(result)).isEqualTo("1 1 1");
        assertThat(result.toString()).doesNotContain("86420");
    }

    @ParameterizedTest
    @CsvSource({"0 - 2 * n, 1", "2 * n, 1", "n, 0"})
    void aJudgeDecidesWhereSeveralAnswersAreRight(String body, String marks) {
        String task = "- {title: twice, marks: 1, checks: [{call: 'twice(3)', judge: 'abs(actual) - expected'}]}";

        assertThat(marks(ToySchemes.marker("", task).mark(submission("work.toy", "twice(n) = " + body))))
                .isEqualTo(marks);
    }
}
