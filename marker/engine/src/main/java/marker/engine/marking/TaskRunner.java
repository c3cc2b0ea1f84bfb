package marker.engine.marking;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.checks.ChecksFile;
import marker.engine.checks.ChecksWriter;
import marker.engine.compare.Output;
import marker.engine.compare.Yardstick;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.run.CaseListener;
import marker.engine.run.FaultText;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.Programs;
import marker.engine.suite.Suite;
import marker.probe.Commands;
import marker.probe.value.Value;
import marker.probe.wire.Fault;
import marker.probe.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Runs a part's checks against one build, in one JVM for as long as that JVM stays sound. */
final class TaskRunner implements Runner {

    /** After these, trying the task's other checks would only be slow. */
    private static final Set<Fault.Kind> COSTLY = EnumSet.of(
            Fault.Kind.TIMED_OUT,
            Fault.Kind.OUT_OF_MEMORY,
            Fault.Kind.STACK_OVERFLOW,
            Fault.Kind.EXITED,
            Fault.Kind.TOO_MUCH_OUTPUT,
            Fault.Kind.CRASHED);

    private final Part part;
    private final Build.Compiled build;
    private final Jvms jvms;
    private final Judge judge;
    private final boolean stopAtFirstFailure;
    private final Set<String> classNames;
    private final List<Budget> budgets = new ArrayList<>();
    private Budget budget = new Budget(Duration.ZERO);
    private @Nullable String whyStopped;
    private boolean failed;

    TaskRunner(Part part, Build.Compiled build, Jvms jvms, Judge judge, boolean stopAtFirstFailure) {
        this.part = part;
        this.build = build;
        this.jvms = jvms;
        this.judge = judge;
        this.stopAtFirstFailure = stopAtFirstFailure;
        this.classNames = build.compilation().classes().keySet();
    }

    @Override
    public List<List<CheckResult>> run(List<Integer> tasks) {
        return new Suite(tasks.stream()
                        .map(task -> new Suite.Group(
                                () -> begin(task),
                                part.checkNumbersOf(task).stream()
                                        .<Supplier<CheckResult>>map(number -> () -> check(task, number))
                                        .toList()))
                        .toList())
                .run();
    }

    @Override
    public List<Duration> times() {
        return budgets.stream().map(Budget::spent).toList();
    }

    private void begin(int task) {
        Duration spentEarlier = times().stream().reduce(Duration.ZERO, Duration::plus);
        Duration limit = part.tasks().get(task).timeLimit();
        Duration shared = part.timeLimit() == null ? limit : part.timeLimit().minus(spentEarlier);
        budget = new Budget(shared.compareTo(limit) < 0 ? shared : limit);
        budgets.add(budget);
        whyStopped = budget.isSpent() ? "Not run: earlier tasks used up the time that this file's tasks share." : null;
        jvms.begin(task);
    }

    private CheckResult check(int taskNumber, int number) {
        Task task = part.tasks().get(taskNumber);
        Verdicts verdicts = new Verdicts(
                new Yardstick(task.checks().get(number - part.firstCheckOf(taskNumber)), part.language()),
                build.draft().key().checks().get(number));
        String compileError = build.notCallable().get(number);
        CheckResult result;
        if (compileError != null) {
            result = verdicts.failed(
                    0,
                    Outcome.NOT_CALLABLE,
                    mismatch(verdicts).orElse("The call does not compile against this code: " + compileError),
                    null);
        } else if (whyStopped != null || (failed && stopAtFirstFailure)) {
            result = verdicts.failed(0, Outcome.NOT_RUN, whyStopped == null ? "Not run." : whyStopped, null);
        } else {
            result = run(taskNumber, number, verdicts);
        }
        failed |= !result.passed();
        boolean last = number == part.firstCheckOf(taskNumber + 1) - 1;
        if (last && whyStopped == null) {
            Doubts.ifNearlySpent(budget, task).ifPresent(build.draft()::note);
        }
        return result;
    }

    /** A program's failure counts only if it happens again: a process inside it may have been killed, or not waited for. */
    private CheckResult run(int taskNumber, int number, Verdicts verdicts) {
        Task task = part.tasks().get(taskNumber);
        Duration spentBefore = budget.spent();
        Answers answers = attempt(taskNumber, number, verdicts, false);
        Answers firstFailure = null;
        for (int tries = 1;
                answers.mayHaveBeenKilled() ? jvms.mayTryAgain(tries) : answers.isWrongOutput() && firstFailure == null;
                tries++) {
            firstFailure = answers.mayHaveBeenKilled() ? firstFailure : answers;
            Duration spent = budget.spent();
            budget.rewindTo(spentBefore);
            answers = attempt(taskNumber, number, verdicts, firstFailure != null);
            // Waiting for a child that never ends costs the student nothing more.
            if (firstFailure != null
                    && firstFailure.leftAChild()
                    && !answers.mayHaveBeenKilled()
                    && !answers.result().passed()) {
                budget.rewindTo(spent);
                answers = firstFailure;
                break;
            }
        }
        jvms.printoutOf(taskNumber).add(answers.programsErrors);
        if (firstFailure != null
                && !firstFailure.leftAChild()
                && answers.result().passed()) {
            build.draft().note(Doubts.differentTheSecondTime(task));
        } else if (answers.wasKilled()) {
            build.draft().note(Doubts.killed(task));
        }
        Fault fault = answers.fault;
        if (fault != null && COSTLY.contains(fault.kind())) {
            jvms.close();
            whyStopped = task.weighted() && !budget.isSpent()
                    ? null
                    : "Not run: an earlier check of this task " + FaultText.whatHappened(fault, budget.limit()) + ".";
        }
        return answers.result();
    }

    private Answers attempt(int taskNumber, int number, Verdicts verdicts, boolean patient) {
        Loader.Loaded jvm = jvms.current(taskNumber);
        Answers answers = new Answers(number, verdicts);
        answers.fault = jvm.fault();
        if (answers.fault != null) {
            return answers;
        }
        ProbeSession session = jvm.session();
        PartKey.CheckKey key = verdicts.key();
        key.inputs().forEach(name -> session.offer(name, build.draft().key().input(name)));
        Request.Run run = new Request.Run(
                verdicts.check().isCode() ? ChecksFile.classAmong(classNames) : "",
                ChecksWriter.checkMethod(number),
                part.tasks().get(taskNumber).stackBytes(),
                key.seed(),
                verdicts.check().cases(),
                key.cases().stream().map(PartKey.CaseKey::index).toList(),
                false);
        boolean isProgram = verdicts.check().command() != null;
        if (isProgram) {
            session.beginTask(answers.programsErrors);
        }
        Programs.announce(session, part, verdicts.check(), patient);
        answers.fault = session.run(run, budget, answers).orElse(null);
        if (isProgram && !session.hasEnded()) {
            session.beginTask(jvms.printoutOf(taskNumber));
        }
        return answers;
    }

    private Optional<String> mismatch(Verdicts verdicts) {
        List<Note> notes = Mismatches.of(verdicts.key(), build);
        notes.forEach(build.draft()::note);
        return notes.isEmpty()
                ? Optional.empty()
                : Optional.of(notes.stream().map(Note::message).collect(joining(" ")));
    }

    /** Judges a check's values as they arrive. They come smallest first, so the first wrong one is the one to show. */
    private final class Answers implements CaseListener {
        private final int number;
        private final Verdicts verdicts;
        private int finished;
        private @Nullable CheckResult wrong;
        private final Printout programsErrors = new Printout();
        private boolean programWasKilled;
        private @Nullable Fault fault;
        private Value example = Value.UNIT;

        Answers(int number, Verdicts verdicts) {
            this.number = number;
            this.verdicts = verdicts;
        }

        @Override
        public void finished(@Nullable Value value) {
            PartKey.CaseKey answer = verdicts.key().cases().get(finished++);
            if (wrong != null) {
                return;
            }
            Value actual = value == null ? new Value.Opaque("no value") : value;
            example = answer.index() == verdicts.example().index() ? actual : example;
            judge.objectionTo(actual, number, verdicts.check(), answer).ifPresent(objection -> {
                programWasKilled =
                        verdicts.check().command() != null && Output.of(actual).wasKilled();
                // A function with a parameter list too many compiles, and gives a function.
                wrong = verdicts.wrong(
                        answer,
                        actual,
                        objection,
                        actual instanceof Value.Opaque ? mismatch(verdicts).orElse(null) : null);
                if (objection.judgeFailure() != null) {
                    build.draft()
                            .note(Note.of(
                                            Note.Kind.INFO,
                                            "The scheme's judge " + objection.judgeFailure()
                                                    + " on an answer, which therefore counts as wrong.")
                                    .forStaff());
                }
            });
        }

        boolean wasKilled() {
            return wrong == null ? ProbeSession.wasKilled(fault) : programWasKilled;
        }

        boolean mayHaveBeenKilled() {
            return wasKilled() || (isWrongOutput() && Output.tellsOfAKill(programsErrors.text()));
        }

        boolean leftAChild() {
            return programsErrors.text().contains(Commands.LEFT_RUNNING);
        }

        boolean isWrongOutput() {
            return wrong != null && fault == null && verdicts.check().command() != null;
        }

        CheckResult result() {
            if (wrong != null) {
                return wrong;
            } else if (fault == null) {
                return verdicts.passed(example);
            }
            int at = Math.min(finished, verdicts.key().cases().size() - 1);
            return verdicts.failed(
                    at,
                    FaultWords.outcomeOf(fault),
                    FaultWords.sentence(
                            verdicts.check().command() == null ? "The call" : "The program",
                            fault,
                            build,
                            budget.limit()),
                    build.rendering().place(fault).orElse(null));
        }
    }
}
