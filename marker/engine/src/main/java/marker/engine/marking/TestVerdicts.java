package marker.engine.marking;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.key.SuiteKey;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.protocol.wire.TestEvent;

/** The results of a course's own tests against one build. */
record TestVerdicts(Build.Compiled build, List<SuiteKey.TestKey> tests, WrittenTests written) {
    private static final String PASSES = "the test passes";
    /** How an assertion that keeps no values says that they print alike: each after its class. */
    private static final Pattern SAME_TWICE = Pattern.compile("(?s)expected: [^\\s<]+<(.*)> but was: [^\\s<]+<\\1>$");

    /** Some runners colour their messages for a terminal. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

    private static final String LOOK_ALIKE = "\nThe two values print the same, but are not equal. Look for an empty"
            + " text in a collection, a value of another type, or a class whose objects cannot be equal.";

    CheckResult notRun(int test, String why) {
        return result(test, Outcome.NOT_RUN, PASSES).withMessage(why);
    }

    CheckResult of(int test, TestRound.Ending ending) {
        if (ending.event() instanceof TestEvent.Passed) {
            return result(test, Outcome.PASSED, PASSES).withAnswer(PASSES, null);
        }
        if (!(ending.event() instanceof TestEvent.Failed failed)) {
            String reason = ((TestEvent.Skipped) ending.event()).reason();
            return notRun(
                    test,
                    (reason.isEmpty() ? "The test was never reached" : "The test was skipped (" + reason + ")")
                            + ". It passes with the reference solution, and gets no marks unless it passes.");
        }
        return failure(test, failed, ending.budget().limit())
                .withTest(written.codeOf(test, failed.fault().trace()));
    }

    private CheckResult failure(int test, TestEvent.Failed failed, Duration limit) {
        Optional<String> compileError = build.compileErrorBehind(failed.fault());
        if (compileError.isPresent()) {
            return notCompiling(test, compileError.get());
        } else if (build.language().execution().showsMismatch(failed.fault())) {
            return result(test, Outcome.NOT_CALLABLE, PASSES)
                    .withMessage("The test needs something that this code does not have: "
                            + failed.fault().message() + ".");
        }
        CheckResult result = failed.assertion() ? failedAssertion(test, failed) : stopped(test, failed, limit);
        return build.rendering()
                .place(failed.fault())
                .map(place -> place.shownIn(result))
                .orElse(result);
    }

    CheckResult notCompiling(int test, String compilerMessage) {
        return result(test, Outcome.NOT_CALLABLE, PASSES)
                .withMessage("The test does not compile against this code: " + compilerMessage)
                .withTest(written.codeOf(test, List.of()));
    }

    private CheckResult failedAssertion(int test, TestEvent.Failed failed) {
        List<String> compared = failed.compared();
        String message = COLOUR.matcher(failed.fault().message()).replaceAll("");
        if (compared.size() == 2
                ? compared.get(0).equals(compared.get(1))
                : SAME_TWICE.matcher(message).find()) {
            return result(test, Outcome.WRONG_ANSWER, PASSES).withMessage(message.strip() + LOOK_ALIKE);
        }
        CheckResult result = compared.size() == 2
                ? result(test, Outcome.WRONG_ANSWER, compared.get(0)).withAnswer(compared.get(1), null)
                : result(test, Outcome.WRONG_ANSWER, PASSES);
        return result.withMessage(message.isBlank() ? "An assertion failed." : message.strip());
    }

    private CheckResult stopped(int test, TestEvent.Failed failed, Duration limit) {
        String subject = failed.id().equals(tests.get(test).id()) ? "The test" : "The test, or its set-up,";
        String wanted = failed.compared().size() == 1
                ? " The test expects " + failed.compared().get(0) + "."
                : "";
        return result(test, FaultInCode.outcomeOf(failed.fault()), PASSES)
                .withMessage(FaultInCode.sentence(subject, failed.fault(), build, limit) + wanted);
    }

    private CheckResult result(int test, Outcome outcome, String expected) {
        return CheckResult.of(tests.get(test).name(), outcome, tests.get(test).hidden(), expected, 1);
    }
}
