package marker.app.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.engine.result.TestCode;
import org.junit.jupiter.api.Test;

class FeedbackTextTest {
    @Test
    void theDearestCauseComesFirstAndItsDifferenceIsMarked() {
        CheckResult unwritten =
                CheckResult.of("f()", Outcome.NOT_IMPLEMENTED, false, "1", 1).withHint("Mind zero.");
        CheckResult wrong = CheckResult.of("greets", Outcome.WRONG_ANSWER, false, "Hello", 1)
                .withAnswer("Helo", null)
                .withTest(new TestCode("check(greet())", null));
        List<TaskResult> tasks = List.of(task("1", BigDecimal.ONE, unwritten), task("2", BigDecimal.TEN, wrong));

        assertThat(FeedbackText.of(new Result("a", "A", Mode.FEEDBACK, "none", Status.MARKED, List.of(), tasks)))
                .contains("""
                        Fix this first: Wrong answer in task 2: words
                            Fixing this can win back 10 marks. The fault costs 1 check in task 2.
                            greets
                              Failed at: check(greet())
                              expected: Hello
                              yours:    Helo
                                           ^

                        Then: Some code is not written yet
                        """)
                .contains("FAIL  Task 1: words  0/1")
                .doesNotContain("Mind zero.");
    }

    private static TaskResult task(String id, BigDecimal outOf, CheckResult check) {
        return new TaskResult(id, "words", BigDecimal.ZERO, outOf, List.of(check), null, "", false);
    }
}
