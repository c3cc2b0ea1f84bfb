package marker.course.report;

import static marker.course.testing.FaultyWork.failed;
import static marker.course.testing.FaultyWork.report;
import static marker.course.testing.FaultyWork.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import marker.course.testing.FaultyWork;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.TaskResult;
import org.junit.jupiter.api.Test;

class CausesTest {
    private static final CheckResult WRONG =
            CheckResult.of("count(\"a\")", Outcome.WRONG_ANSWER, false, "1", 1).withAnswer("2", null);

    @Test
    void eachFaultIsOneCauseAndTheDearestComesFirst() {
        List<CauseText> causes = CauseText.in(FaultyWork.report());
        assertThat(causes)
                .extracting(text -> text.cause().title() + " | " + text.gain() + " " + text.reach())
                .containsExactly(
                        "`clean` was left out because it does not compile | Fixing this can win back 3 marks, and help"
                                + " towards 2 more. The fault costs 5 checks in tasks 2, 3 b and 4.",
                        "`count` is not written yet | Fixing this can win back 1 mark. The fault costs 2 checks in task 1.",
                        "`longest` is not written yet | Fixing this helps towards 2 marks, which other faults also"
                                + " cost. The fault costs 1 check in task 4.",
                        "Wrong answer in task 5: Words | Fixing this can win back 1 mark. The fault costs 1 check in task 5.");
        assertThat(causes).extracting(text -> text.cause().line()).containsExactly(4, 5, 6, 7);
    }

    @Test
    void checksThatWereNotRunBelongToWhatStoppedThem() {
        CheckResult stopped = CheckResult.of("count(\"b\")", Outcome.NOT_RUN, false, "1", 1)
                .withMessage("Not run: earlier tasks used up the time that this file's tasks share.");
        Report report = report(
                List.of(), task("1", 0, 1, failed("count(\"a\")", Outcome.TIMED_OUT, 5)), task("2", 0, 4, stopped));
        assertThat(report.causes()).singleElement().satisfies(cause -> {
            assertThat(cause.title()).isEqualTo("Timed out in `count`");
            assertThat(cause.marks()).isEqualByComparingTo("5");
        });
    }

    @Test
    void aWrongFunctionComesBeforeADearerTaskThatUsesIt() {
        String uses = "This task's code uses `count`, which fails task 1.2. The cause may be there, so fix that first.";
        TaskResult user = new TaskResult("2", "t", BigDecimal.ZERO, BigDecimal.TEN, List.of(WRONG), uses, "", false);
        assertThat(report(List.of(), user, task("1.2", 0, 1, WRONG)).causes())
                .flatExtracting(ReportCause::tasks)
                .containsExactly("1.2", "2");
    }

    @Test
    void codeThatIsLeftOutForWantOfOtherCodeLeadsToThat() {
        List<Note> notes = List.of(
                Note.of(
                        Note.Kind.WITHHELD,
                        "`b` was left out because it needs `a`, which was left out because it threw."),
                Note.of(Note.Kind.WITHHELD, "`a` was left out because it threw."));
        CheckResult check = failed("b", Outcome.WITHHELD, 4).withMessage("The call needs `b`, which was left out.");
        assertThat(report(notes, task("1", 0, 1, check)).causes())
                .extracting(ReportCause::title)
                .containsExactly("`a` was left out because it threw");
    }

    @Test
    void aMissingFileIsACauseButATaskWithOnlyHiddenChecksIsNot() {
        Report report = report(
                List.of(Note.of(Note.Kind.MISSING, "There is no b.java in the submission.")),
                unchecked("1", "This task is checked only in final marking."),
                unchecked("2", "b.java was not found."),
                unchecked("3", "b.java was not found."));
        assertThat(report.causes()).singleElement().satisfies(cause -> {
            assertThat(cause.tasks()).containsExactly("2", "3");
            assertThat(cause.notes()).containsExactly(0);
        });
    }

    @Test
    void aMissingMethodIsOneCauseWhoeverNeedsIt() {
        CheckResult check = failed("a", Outcome.WITHHELD, 1);
        String rest = " needs the method `size`, which is missing from its class.";
        TaskResult task = task("1", 0, 1, check.withMessage("The test" + rest), check.withMessage("The call" + rest));
        assertThat(report(List.of(), task).causes())
                .extracting(ReportCause::title)
                .containsExactly("The method `size` is missing");
    }

    private static TaskResult unchecked(String id, String why) {
        return new TaskResult(id, "t", BigDecimal.ZERO, BigDecimal.ONE, List.of(), why, "", false);
    }
}
