package marker.engine.marking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.engine.key.SuiteKey;
import marker.engine.prepare.Build;
import marker.engine.prepare.Place;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.probe.wire.Fault;
import marker.probe.wire.TestEvent;
import org.jspecify.annotations.Nullable;

/** The results of a course's own tests against one build. */
record TestVerdicts(Build.Compiled build, List<SuiteKey.TestKey> tests) {
    private static final String PASSES = "the test passes";

    CheckResult notRun(int test, String why) {
        return result(test, Outcome.NOT_RUN, List.of(), why, null);
    }

    CheckResult of(int test, TestRound.Ending ending) {
        if (ending.event() instanceof TestEvent.Passed) {
            return result(test, Outcome.PASSED, List.of(PASSES, PASSES), null, null);
        }
        if (!(ending.event() instanceof TestEvent.Failed failed)) {
            String reason = ((TestEvent.Skipped) ending.event()).reason();
            return result(
                    test,
                    Outcome.NOT_RUN,
                    List.of(),
                    (reason.isEmpty() ? "The test was never reached" : "The test was skipped (" + reason + ")")
                            + ". It passes with the reference solution, and earns nothing unless it passes.",
                    null);
        }
        Fault fault = failed.fault();
        Optional<String> stub = build.notCallable().entrySet().stream()
                .filter(entry -> fault.kind() == Fault.Kind.WITHHELD
                        && entry.getKey() < 0
                        && entry.getKey().toString().equals(fault.type()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (stub.isPresent()) {
            return notCompiling(test, stub.get());
        }
        Place place = build.rendering().place(fault).orElse(null);
        return failed.assertion()
                ? result(
                        test,
                        Outcome.WRONG_ANSWER,
                        failed.compared(),
                        fault.message().isBlank()
                                ? "An assertion failed."
                                : fault.message().strip(),
                        place)
                : result(
                        test,
                        FaultWords.outcomeOf(fault),
                        List.of(),
                        FaultWords.sentence(
                                failed.id().equals(tests.get(test).id()) ? "The test" : "The test, or its set-up,",
                                fault,
                                build,
                                ending.budget().limit()),
                        place);
    }

    CheckResult notCompiling(int test, String compilerMessage) {
        return result(
                test,
                Outcome.NOT_CALLABLE,
                List.of(),
                "The test does not compile against this code: " + compilerMessage,
                null);
    }

    /** {@code compared} is the expected value and the actual one, if they are known. */
    private CheckResult result(
            int number, Outcome outcome, List<String> compared, @Nullable String message, @Nullable Place place) {
        SuiteKey.TestKey test = tests.get(number);
        boolean known = compared.size() == 2;
        return new CheckResult(
                test.name(),
                outcome,
                test.hidden(),
                known ? compared.get(0) : PASSES,
                known ? compared.get(1) : null,
                null,
                message,
                null,
                place == null ? null : place.path(),
                place == null ? null : place.line(),
                1);
    }
}
