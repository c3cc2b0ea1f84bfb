package marker.course.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import marker.course.report.Report;
import marker.course.summary.Summary;
import marker.course.testing.Samples;
import marker.engine.assignment.Comparison;
import marker.engine.compare.Output;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only equal answers and equal faults are shared. In a message, # stands for the student's number. */
class SharedFaultsTest {
    private static final Output RIGHT = new Output(true, "42\n", 0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EXCEPTION       | The call threw Fault#, at line 3 of a.scala.                        | false
            EXCEPTION       | The call threw MatchError, at line # of a.scala, in `f#`.           | true
            CRASHED         | The call was stopped because its JVM crashed or was killed.         | false
            EXITED          | The call ended the program by calling `exit`.                       | false
            NOT_CALLABLE    | The call does not compile against this code: Not found: f#          | false
            NOT_CALLABLE    | The call does not compile against this code: Not found: f           | true
            VALUE_TOO_LARGE | The call gave a value that is over limit #.                         | false
            TIMED_OUT       | The call did not finish within #s; it was at line # of a.scala.     | true
            STACK_OVERFLOW  | The call overflowed the stack, at line # of a.scala.                | true
            OUT_OF_MEMORY   | The call ran out of memory, at line # of a.scala. Look for a cause. | true
            """)
    void faultsAreSharedOnlyIfTheyAreEqual(Outcome outcome, String message, boolean shared) {
        assertShared(cohort(5, n -> task(check(outcome, "42", null, null, message.replace("#", "" + n)), "")), shared);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Traceback (most recent call last):~  File "a.py", line #~    x#()~Error#: bad~ | 1 | false
            Traceback (most recent call last):~  File "a.py", line #~    x#()~Error: bad~  | 1 | true
            Exception in thread "main" Fault#~\\tat A.main(A.java:3)~                      | 1 | false
            a: a.c:#: main: Assertion failed.~                                             | 134 | true
            ''                                                                             | 2 | true
            """)
    void programsThatDieAreToldApartByTheirErrors(String error, int exitCode, boolean shared) {
        Output died = new Output(true, "", exitCode);
        CheckResult check = check(
                Outcome.WRONG_ANSWER,
                RIGHT.brief(),
                died.brief(),
                RIGHT.differenceTo(died, Comparison.DEFAULT).orElseThrow(),
                null);
        assertShared(
                cohort(
                        5,
                        n -> task(
                                check,
                                error.replace("#", "" + n).replace('~', '\n').translateEscapes())),
                shared);
    }

    @Test
    void answersThatOnlyLookAlikeAreNotShared() {
        assertThat(List.of(
                        cohort(4, n -> task(check(Outcome.WRONG_ANSWER, "" + n, "0", null, null), "")),
                        cohort(4, n -> task(check(Outcome.WRONG_ANSWER, "true", "false", null, "case " + n), "")),
                        cohort(4, n -> task(check(Outcome.WRONG_ANSWER, "List()", "List(1, 2, …)", null, null), ""))))
                .allSatisfy(summary -> assertShared(summary, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The program crashed with heap-buffer-overflow, at line # of a.c, in `f#`. | true
            The program crashed with fault #, at line 3 of a.c.                       | false
            """)
    void programsThatCrashAreToldApartByTheirMessages(String message, boolean shared) {
        assertShared(
                cohort(
                        5,
                        n -> task(check(Outcome.CRASHED, "42", "(no output)", null, message.replace("#", "" + n)), "")),
                shared);
    }

    @Test
    void aWholeClassThatCrashesInDifferentWaysStillSoundsTheAlarm() {
        assertThat(Alarms.of(cohort(20, n -> task(check(Outcome.EXCEPTION, "42", null, null, "Fault" + n), ""))))
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.sentence()).contains("in different ways", "for this input"));
    }

    private static void assertShared(Summary summary, boolean shared) {
        assertThat(SharedWrongAnswer.commonest(summary, summary.tasks().get(0))).hasSize(shared ? 1 : 0);
        assertThat(Alarms.of(summary)).hasSize(shared ? 1 : 0);
    }

    private static CheckResult check(
            Outcome outcome, String expected, String actual, Difference difference, String message) {
        return new CheckResult("f(1)", outcome, false, expected, actual, difference, message, null, null, null, 1);
    }

    private static TaskResult task(CheckResult check, String printed) {
        return new TaskResult("1", "f", BigDecimal.ZERO, BigDecimal.ONE, List.of(check), null, printed, false);
    }

    private static Summary cohort(int size, IntFunction<TaskResult> task) {
        return Samples.summaryOf(IntStream.rangeClosed(1, size)
                .mapToObj(n -> Samples.report(
                        "s" + n,
                        new Result("a", "A", Mode.FINAL, "none", Status.MARKED, List.of(), List.of(task.apply(n)))))
                .toArray(Report[]::new));
    }
}
