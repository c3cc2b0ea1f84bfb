package marker.engine.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import marker.common.MarkingException;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;
import org.junit.jupiter.api.Test;

class CheckPlanTest {
    private static final CheckResult PASSED =
            CheckResult.of("f()", Outcome.PASSED, false, "", 1).withAnswer(" ", null);
    private static final CheckResult WRONG = CheckResult.of("g(\n1)", Outcome.WRONG_ANSWER, true, "=2", 50)
            .withAnswer("3", new Difference("It differs.", null, ""))
            .withMessage("Wrong.")
            .withHint("Think.")
            .at("work.toy", 4);

    @Test
    void everyFieldOfAResultComesBackThroughTheLaunchersEvents() {
        List<String> order = new ArrayList<>();
        CheckPlan plan = new CheckPlan(List.of(
                new CheckPlan.Group(() -> order.add("first"), List.of(() -> PASSED, () -> WRONG)),
                new CheckPlan.Group(() -> order.add("empty"), List.of()),
                new CheckPlan.Group(() -> order.add("last"), List.of(() -> WRONG))));

        assertThat(plan.run()).containsExactly(List.of(PASSED, WRONG), List.of(), List.of(WRONG));
        assertThat(order).containsExactly("first", "last");
    }

    @Test
    void aFailureOfTheMarkersOwnIsThrownAndNeverAResult() {
        MarkingException failure = new MarkingException("The sandbox did not start.");
        CheckPlan plan = new CheckPlan(List.of(new CheckPlan.Group(() -> {}, List.of(() -> PASSED, () -> {
            throw failure;
        }))));

        assertThatThrownBy(plan::run).isSameAs(failure);
    }
}
