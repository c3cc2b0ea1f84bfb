package marker.engine.marking;

import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.ToySchemes.SOLUTION;
import static marker.engine.testing.ToySchemes.TASKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import marker.engine.result.Deduction;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.testing.ToySchemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleDeductionTest {
    private static final String RULES = "rules: [no-saying]\nbanned: [todo]\nrule-penalty: {deduct: 0.75}";

    @Test
    void eachRuleCostsOnceAndNothingIsLeftOut() {
        Result once = ToySchemes.mark(RULES, SOLUTION + "loud(n) = say(n)\nlouder(n) = say(n)\n");
        assertThat(marks(once)).isEqualTo("1 1 1");
        assertThat(once.mark()).isEqualByComparingTo("2.25");
        assertThat(notes(once))
                .contains("`loud` uses `say`", "`louder` uses `say`")
                .doesNotContain("left out");
        assertThat(ToySchemes.mark(RULES, SOLUTION).deductions()).isEmpty();
    }

    @Test
    void theMarkStopsAtZeroAndOtherWeightsBringTheRestBack() {
        Result both = ToySchemes.mark(RULES, "twice(n) = 2 * n\nquadruple(n) = todo()\nnext(n) = say(0)\n");
        assertThat(both.mark()).isZero();
        assertThat(both.deducted()).extracting(Deduction::rule).containsExactly("banned", "no-saying");
        assertThat(both.deducted().get(1).marks()).isEqualByComparingTo("0.25");
        Result heavier =
                ToySchemes.marker(RULES, TASKS.replace("marks: 1", "marks: 4")).rescore(both);
        assertThat(heavier.mark()).isEqualByComparingTo("2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deduct         | write it like `rule-penalty: {deduct: 0.5}`
            0.5            | write it like `rule-penalty: {deduct: 0.5}`
            {deduct: 0}    | write `rule-penalty: warn`
            {deduct: -1}   | 0 or more
            {deduct: 10%}  | must be a number
            {dedcut: 1}    | `deduct`
            """)
    void aPenaltyThatMakesNoSenseIsRefused(String penalty, String advice) {
        assertThatThrownBy(
                        () -> Schemes.read(ToySchemes.folder("rule-penalty: " + penalty, TASKS, SOLUTION), Mode.FINAL))
                .hasMessageContaining("assignment.yaml:3")
                .hasMessageContaining(advice);
    }
}
