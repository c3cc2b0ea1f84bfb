package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.key.SuiteKey;
import marker.engine.prepare.Build;
import marker.engine.prepare.Place;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.run.ProbeSession;
import marker.engine.sandbox.Budget;
import marker.probe.wire.Fault;
import marker.probe.wire.Request;
import marker.probe.wire.TestEvent;
import org.jspecify.annotations.Nullable;

/** Runs a course's own tests against one build. After a test that wrecks its JVM, the others go on in a new one. */
final class SuiteRunner implements Runner {
    /** Each test has the task's limit, until so many have used it up. The rest then get a share of it. */
    private static final int TIME_OUTS_IN_FULL = 3;

    private static final int LATER_SHARE = 10;
    private static final Pattern ORDERED = Pattern.compile("@(TestMethodOrder|FixMethodOrder|Order)\\b");
    private static final String PASSES = "the test passes";

    private final Part part;
    private final Build.Compiled build;
    private final Jvms jvms;
    private final boolean stopAtFirstFailure;
    private final List<SuiteKey.TestKey> tests;
    private final List<Budget> budgets = new ArrayList<>();
    private final List<Duration> times = new ArrayList<>();
    private final Map<Integer, CheckResult> results = new HashMap<>();
    private final Set<String> retried = new HashSet<>();

    SuiteRunner(Part part, Build.Compiled build, Jvms jvms, boolean stopAtFirstFailure) {
        this.part = part;
        this.build = build;
        this.jvms = jvms;
        this.stopAtFirstFailure = stopAtFirstFailure;
        this.tests = build.draft().key().suite().tests();
    }

    @Override
    public List<List<CheckResult>> run(List<Integer> tasks) {
        return tasks.stream().map(this::runTask).toList();
    }

    /** Those of the slowest test of each task. */
    @Override
    public List<Duration> times() {
        return times;
    }

    private List<CheckResult> runTask(int number) {
        List<Integer> own = part.checkNumbersOf(number);
        int earlierBudgets = budgets.size();
        boolean replays = true;
        jvms.begin(number);
        own.stream()
                .filter(build.notCallable()::containsKey)
                .forEach(test -> results.put(
                        test,
                        notCompiling(test, requireNonNull(build.notCallable().get(test)))));
        for (List<Integer> left = unsettled(own); !left.isEmpty(); left = unsettled(own)) {
            Optional<String> stop = whyStop(number);
            if (stop.isPresent()) {
                left.forEach(test -> results.put(test, result(test, Outcome.NOT_RUN, List.of(), stop.get(), null)));
            } else {
                String className = tests.get(left.get(0)).className();
                runRound(number, className, wantedOf(className, own, replays));
                replays = unsettled(own).size() < left.size();
            }
        }
        times.add(budgets.stream()
                .skip(earlierBudgets)
                .map(Budget::spent)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO));
        return own.stream().map(test -> requireNonNull(results.get(test))).toList();
    }

    private List<Integer> wantedOf(String className, List<Integer> own, boolean replays) {
        return own.stream()
                .filter(test -> tests.get(test).className().equals(className)
                        && (!results.containsKey(test) || (replays && setsUpOthers(test))))
                .toList();
    }

    /** Tests in a fixed order may share state, so in a new JVM those that passed run again first. */
    private boolean setsUpOthers(int test) {
        return requireNonNull(results.get(test)).passed()
                && ORDERED.matcher(build.draft()
                                .key()
                                .suite()
                                .sources()
                                .get(tests.get(test).source())
                                .text())
                        .find();
    }

    private List<Integer> unsettled(List<Integer> numbers) {
        return numbers.stream().filter(test -> !results.containsKey(test)).toList();
    }

    private Optional<String> whyStop(int task) {
        if (stopAtFirstFailure && !results.values().stream().allMatch(CheckResult::passed)) {
            return Optional.of("Not run.");
        } else if (!part.tasks().get(task).weighted() && timeOutsIn(task) > 0) {
            return Optional.of("Not run: an earlier test of this task did not finish in time.");
        }
        return limitNow(task).compareTo(Duration.ZERO) > 0
                ? Optional.empty()
                : Optional.of("Not run: earlier tests used up the time that they all share.");
    }

    private long timeOutsIn(int task) {
        return part.checkNumbersOf(task).stream()
                .map(results::get)
                .filter(result -> result != null && result.outcome() == Outcome.TIMED_OUT)
                .count();
    }

    private Duration limitNow(int task) {
        Duration own =
                part.tasks().get(task).timeLimit().dividedBy(timeOutsIn(task) < TIME_OUTS_IN_FULL ? 1 : LATER_SHARE);
        Duration shared = part.timeLimit();
        return shared == null
                ? own
                : Collections.min(
                        List.of(own, budgets.stream().map(Budget::spent).reduce(shared, Duration::minus)));
    }

    private void runRound(int number, String className, List<Integer> wanted) {
        Task task = part.tasks().get(number);
        Map<String, Integer> byId = new LinkedHashMap<>();
        wanted.forEach(test -> byId.put(tests.get(test).id(), test));
        TestRound round = new TestRound(byId.keySet(), () -> {
            budgets.add(new Budget(limitNow(number)));
            return budgets.get(budgets.size() - 1);
        });
        Loader.Loaded jvm = jvms.current(number);
        Fault fault = jvm.fault() != null
                ? jvm.fault()
                : jvm.session()
                        .runTests(new Request.RunTests(List.of(className), round.tokens(), task.stackBytes()), round)
                        .orElse(null);
        round.endings(fault).forEach((id, ending) -> {
            boolean killed =
                    ending.event() instanceof TestEvent.Failed failed && ProbeSession.wasKilled(failed.fault());
            if (killed && retried.add(id)) {
                return;
            } else if (killed) {
                build.draft().note(TimeNotes.killed(task));
            } else if (ending.event() instanceof TestEvent.Passed) {
                TimeNotes.ifNearlySpent(ending.budget(), task).ifPresent(build.draft()::note);
            }
            int test = requireNonNull(byId.get(id));
            results.putIfAbsent(test, resultOf(test, ending));
        });
    }

    private CheckResult resultOf(int test, TestRound.Ending ending) {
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

    private CheckResult notCompiling(int test, String compilerMessage) {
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
