package marker.engine.marking;

import java.util.List;
import marker.engine.assignment.Check;
import marker.engine.compare.CheckComparer;
import marker.engine.compare.Output;
import marker.engine.key.PartKey;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.result.Turn;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** The results of one check. */
record Verdicts(CheckComparer comparer, PartKey.CheckKey key) {
    Check check() {
        return comparer.check();
    }

    /** A generated check is shown by one of its middling cases. */
    CheckResult passed(Value actual) {
        return result(example(), Outcome.PASSED)
                .withAnswer(comparer.show(actual), null)
                .withDialogue(dialogueIn(actual));
    }

    PartKey.CaseKey example() {
        return key.cases().get(key.cases().size() / 2);
    }

    CheckResult wrong(
            PartKey.CaseKey answer, Value actual, AnswerChecker.Objection objection, @Nullable String remark) {
        String several = objection.difference() == null
                ? "This check has several correct answers, but your answer is not one of them. The expected value is an example of a correct answer."
                : null;
        return result(answer, Outcome.WRONG_ANSWER)
                .withAnswer(comparer.show(actual), objection.difference())
                .withDialogue(dialogueIn(actual))
                .withMessage(remark == null ? several : remark);
    }

    CheckResult failed(int caseNumber, Outcome outcome, String message) {
        return result(key.cases().get(caseNumber), outcome).withMessage(message);
    }

    private List<Turn> dialogueIn(Value actual) {
        return check().command() == null ? List.of() : Output.of(actual).dialogue();
    }

    private CheckResult result(PartKey.CaseKey answer, Outcome outcome) {
        boolean hinted = outcome != Outcome.PASSED && outcome != Outcome.NOT_RUN;
        return CheckResult.of(
                        answer.call(),
                        outcome,
                        check().hidden(),
                        comparer.show(answer.expected()),
                        key.cases().size())
                .withHint(hinted ? check().hint() : null);
    }
}
