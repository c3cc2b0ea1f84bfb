package marker.engine.marking;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.compare.Output;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.reference.Reference;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.SandboxedTools;
import org.jspecify.annotations.Nullable;

/**
 * Tells a fault of this host from a student's, by marking the reference: before the first submission, and again after
 * any failure of a kind that a broken host gives. Safe to call from several threads at once.
 */
public final class HostCheck {
    /** A failure that took longer than this to find is remembered, so that a whole cohort does not wait for it in turn. */
    private static final Duration SLOW = Duration.ofSeconds(10);

    private static final Duration REMEMBERED = Duration.ofMinutes(5);

    private final Part part;
    private final PartRunner runner;
    private final List<SourceText> reference;
    private final Path keyFile;
    private final Map<Integer, Boolean> tooSlow = new ConcurrentSkipListMap<>();
    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean underWay = new AtomicBoolean();
    private boolean passed;
    private @Nullable MarkingException failure;
    private Instant failsUntil = Instant.MIN;

    /** {@code passed} if the key was made just now, on this host. */
    public HostCheck(
            Assignment assignment, Part part, PartKey key, SandboxedTools tools, Path keyFile, boolean passed) {
        this.part = part;
        List<Duration> limits = part.tasks().stream().map(Task::timeLimit).toList();
        this.runner = new PartRunner(
                assignment.forTrials(),
                part.forTrials(limits),
                key,
                tools,
                new AnswerChecker(assignment, part, key, tools));
        this.reference = Reference.sources(assignment, part);
        this.keyFile = keyFile;
        this.passed = passed;
    }

    /**
     * The same as {@link #requireToHavePassed}, unless another thread is doing that now. The caller can then mark meanwhile, which
     * warms up a compiler of its own, but must require it before it uses the result.
     */
    public void requireUnlessUnderWay() {
        if (underWay.compareAndSet(false, true)) {
            try {
                requireToHavePassed();
            } finally {
                underWay.set(false);
            }
        }
    }

    /** Throws {@link MarkingException} unless the reference has passed here. */
    public synchronized void requireToHavePassed() {
        Instant start = Instant.now();
        if (failure != null && start.isBefore(failsUntil)) {
            throw failure;
        }
        try {
            if (!passed) {
                run(IntStream.range(0, part.tasks().size()).boxed().toList());
                passed = true;
            }
        } catch (MarkingException e) {
            if (!Thread.currentThread().isInterrupted() && start.plus(SLOW).isBefore(Instant.now())) {
                failure = e;
                failsUntil = Instant.now().plus(REMEMBERED);
            }
            throw e;
        }
    }

    /** The same result, flagged if the reference is too slow here. Throws if the reference fails where the student did. */
    public PartResult confirmed(PartResult result) {
        List<Integer> suspect = IntStream.range(0, part.tasks().size())
                .filter(task -> result.submitted() && isSuspect(task, result))
                .boxed()
                .toList();
        if (!suspect.isEmpty()) {
            run(suspect);
        }
        List<Note> notes = new ArrayList<>();
        tooSlow.forEach((task, slow) -> {
            if (slow && timedOut(result.tasks().get(task).checks())) {
                notes.add(StaffWarnings.referenceTooSlow(part.tasks().get(task)));
            }
        });
        return result.with(notes);
    }

    /** A program's tools are the host's, and can go at any time. Other code needs only its toolchain, which is checked. */
    private boolean isSuspect(int task, PartResult result) {
        List<CheckResult> checks = result.tasks().get(task).checks();
        boolean noAnswer = part instanceof Part.OfPrograms
                && (checks.isEmpty()
                        ? task == 0
                        : checks.stream()
                                .anyMatch(check -> !check.passed()
                                        && check.actual() != null
                                        && Output.tellsOfNoAnswer(check.actual())));
        return noAnswer
                || result.notes().contains(StaffWarnings.killed(part.tasks().get(task)))
                || (timedOut(checks) && !tooSlow.containsKey(task));
    }

    private void run(List<Integer> tasks) {
        PartRun run = runner.tools().withSoundToolchain(part.language(), () -> runner.run(reference, tasks));
        runner.judge().close();
        if (run.build() instanceof Build.Refused) {
            throw failure(
                    "it could not be built",
                    run.notes().stream()
                            .map(note -> note.message() + " " + requireNonNullElse(note.detail(), ""))
                            .collect(joining(" ")));
        }
        for (int i = 0; i < tasks.size(); i++) {
            List<CheckResult> checks = run.checks().get(i);
            Optional<CheckResult> failed =
                    checks.stream().filter(check -> !check.passed()).findFirst();
            boolean slow =
                    failed.filter(check -> check.outcome() == Outcome.TIMED_OUT).isPresent();
            if (failed.isPresent() && !slow) {
                CheckResult check = failed.get();
                throw failure(
                        "it fails task " + part.tasks().get(tasks.get(i)).id(),
                        check.call() + ": " + requireNonNullElse(check.message(), "it gave " + check.actual()) + "\n"
                                + run.tasks().get(i).output());
            }
            tooSlow.put(tasks.get(i), slow);
        }
    }

    /** A student reads the error, so what the reference printed, which may quote its source, goes only to the terminal. */
    private MarkingException failure(String what, String details) {
        if (said.add(what)) {
            runner.tools()
                    .say("The reference solution for " + part.fileName() + " no longer passes on this machine: " + what
                            + ".\n" + details.strip() + "\nIf this machine's tools were changed on purpose, delete "
                            + keyFile + ", which holds the reference's earlier answers.");
        }
        return new MarkingException(
                "The reference solution no longer passes on this machine (" + what
                        + "), so the fault is not the student's. The marker's own output says why. Fix the machine, and mark again.");
    }

    private static boolean timedOut(List<CheckResult> checks) {
        return checks.stream().anyMatch(check -> check.outcome() == Outcome.TIMED_OUT);
    }
}
