package marker.engine.marking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramInputs;
import marker.engine.assignment.Task;
import marker.engine.compare.Observation;
import marker.engine.compare.Output;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.run.CaseListener;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** One try at one check. It judges the values as they arrive. They come smallest first, so the first wrong one is shown. */
final class CheckAttempt implements CaseListener {
    private final int number;
    private final Verdicts verdicts;
    private final Build.Compiled build;
    private final String checksUnit;
    private final AnswerChecker judge;
    private final boolean isVoid;
    private final List<Note> notes = new ArrayList<>();
    private Printout programsErrors = new Printout();
    private Optional<SanitizerFinding> finding = Optional.empty();
    private int finished;
    private Value example = Value.UNIT;
    private @Nullable CheckResult wrong;
    private Value missedValue = Value.UNIT;
    private Value wrongValue = Value.UNIT;
    private @Nullable Fault fault;
    private @Nullable String whyNotCallable;
    private boolean programWasKilled;
    private boolean fedEarly;
    private Duration keptWaiting = Duration.ZERO;
    private Reply.Effects effects = Reply.Effects.NONE;
    private Printout printedByCase = new Printout();
    private Reply.@Nullable Threw unwanted;
    private int unwantedAt;

    /** {@code number} is the check's place among its part's. */
    CheckAttempt(int number, Verdicts verdicts, Build.Compiled build, String checksUnit, AnswerChecker judge) {
        this.number = number;
        this.verdicts = verdicts;
        this.build = build;
        this.checksUnit = checksUnit;
        this.judge = judge;
        this.isVoid =
                verdicts.check().behaviour().watch().any() && Observation.isVoid(verdicts.key(), verdicts.check());
    }

    /** What a function prints goes to {@code printout}. A program's is kept apart, since this try may not be the one that counts. */
    void run(
            ProbeStarter.Loaded loaded,
            Part part,
            Task task,
            Budget budget,
            Printout printout,
            Feed feed,
            boolean waitsForChildren) {
        fault = loaded.fault();
        if (fault != null) {
            return;
        }
        ProbeSession session = loaded.session();
        PartKey.CheckKey key = verdicts.key();
        key.inputs().forEach(name -> session.offer(name, build.key().input(name)));
        Request.Run run = new Request.Run(
                verdicts.check().isCode() ? checksUnit : "",
                ChecksWriter.checkMethod(number),
                task.stackBytes(),
                key.seed(),
                verdicts.check().cases(),
                key.cases().stream().map(PartKey.CaseKey::index).toList(),
                false);
        if (isProgram()) {
            // A call's cases share one command, and run in one request.
            do {
                Command command = ProgramInputs.commandOf(
                        verdicts.check(), key.seed(), run.cases().get(finished));
                Duration before = budget.spent();
                Duration waitedBefore = keptWaiting;
                programsErrors = new Printout();
                session.beginTask(programsErrors);
                fedEarly = Feed.isShortened(command.stdin());
                ProgramCommands.setNextCommand(session, part, verdicts.check(), command, feed, waitsForChildren);
                fault = session.run(command.afterCall() ? run : ProgramCommands.COMMAND_ALONE, budget, this)
                        .orElse(null);
                if (verdicts.check().comparison().ignoresPrompts()) {
                    // A file would hide its prompts, so its time cannot be taken from a run with one.
                    Duration own = budget.spent().minus(keptWaiting.minus(waitedBefore));
                    budget.rewindTo(own.compareTo(before) < 0 ? before : own);
                }
                finding =
                        SanitizerFinding.in(programsErrors.text(), build.code().files(), part.fileName());
                finding.map(SanitizerFinding::note).ifPresent(notes::add);
                if (wrong != null) {
                    wrong = new ProgramCrash(Output.of(missedValue), Output.of(wrongValue), build, part.fileName())
                            .shownIn(wrong, programsErrors.text(), finding);
                }
            } while (passed() && finished < run.cases().size());
        } else {
            session.watch(verdicts.check().behaviour().watch());
            fault = session.run(run, budget, this).orElse(null);
        }
        if (isProgram() && !session.hasEnded()) {
            session.beginTask(printout);
        }
        Fault first = unwanted == null ? fault : unwanted.fault();
        if (wrong == null && first != null && part.language().execution().showsMismatch(first)) {
            List<Note> mismatches = Mismatches.of(key, build);
            notes.addAll(mismatches);
            whyNotCallable = Mismatches.inWords(mismatches).orElse(null);
        }
    }

    @Override
    public void printed(byte[] bytes) {
        printedByCase.add(bytes);
    }

    @Override
    public void had(Reply.Effects more) {
        effects = more;
    }

    @Override
    public void finished(@Nullable Value value) {
        endCase(Observation.of(value == null ? new Value.Opaque("no value") : value, null, effects));
    }

    @Override
    public void threw(Reply.Threw exception) {
        Observation expected = expectedOf(finished);
        if (!hasFailed()
                && wantedIn(finished)
                        .filter(wanted -> wanted.isMetBy(exception))
                        .isEmpty()) {
            unwanted = exception;
            unwantedAt = finished;
        }
        endCase(Observation.of(expected.value(), expected.thrown(), effects));
    }

    private void endCase(Observation seen) {
        if (!hasFailed()) {
            assess(seen, verdicts.key().cases().get(finished));
        }
        finished++;
        effects = Reply.Effects.NONE;
        printedByCase = new Printout();
    }

    private void assess(Observation seen, PartKey.CaseKey answer) {
        Value actual = (isVoid ? new Observation(Value.UNIT, seen.thrown(), seen.output(), seen.arguments()) : seen)
                .asValue(verdicts.check());
        example = answer.index() == verdicts.example().index() ? actual : example;
        keptWaiting = isProgram() ? keptWaiting.plus(Output.of(actual).keptWaiting()) : keptWaiting;
        judge.objectionTo(actual, number, verdicts.check(), answer).ifPresent(objection -> {
            programWasKilled = isProgram() && Output.of(actual).wasKilled();
            fedEarly |= isProgram() && Output.of(actual).typedAhead();
            // A function with a parameter list too many compiles, and gives a function.
            List<Note> mismatches =
                    seen.value() instanceof Value.Opaque ? Mismatches.of(verdicts.key(), build) : List.of();
            notes.addAll(mismatches);
            missedValue = answer.expected();
            wrongValue = actual;
            wrong = verdicts.wrong(
                    answer,
                    actual,
                    objection,
                    Mismatches.inWords(mismatches).or(() -> slipIn(seen)).orElse(null));
            if (objection.judgeFailure() != null) {
                notes.add(Note.of(
                                Note.Kind.INFO,
                                "The scheme's judge " + objection.judgeFailure()
                                        + " on an answer, which therefore counts as wrong.")
                        .forStaff());
            }
        });
    }

    boolean passed() {
        return !hasFailed() && fault == null;
    }

    boolean wasKilled() {
        return hasFailed() ? programWasKilled : ProbeSession.wasKilled(fault);
    }

    boolean mayHaveBeenKilled() {
        return wasKilled() || (isWrongOutput() && Output.tellsOfAKill(programsErrors.text()));
    }

    boolean leftAChild() {
        return programsErrors.text().contains(CommandOutcomes.LEFT_RUNNING);
    }

    /** Whether the program gave a wrong answer after it got input that it had not asked for. */
    boolean wasFedEarly() {
        return fedEarly && wrong != null;
    }

    /** Whether some of its time may have gone on polling for input. */
    boolean wasKeptWaiting() {
        return !keptWaiting.isZero();
    }

    boolean isWrongOutput() {
        return wrong != null && fault == null && isProgram();
    }

    @Nullable
    Fault fault() {
        return fault;
    }

    Printout programsErrors() {
        return programsErrors;
    }

    List<Note> notes() {
        return notes;
    }

    /** {@code limit} is the time that its task had. */
    CheckResult result(Duration limit) {
        if (wrong != null) {
            return wrong;
        } else if (whyNotCallable != null) {
            return verdicts.failed(0, Outcome.NOT_CALLABLE, whyNotCallable);
        } else if (unwanted != null) {
            Reply.Threw exception = unwanted;
            return stopped(
                    unwantedAt,
                    exception.fault(),
                    limit,
                    wantedIn(unwantedAt).map(wanted -> wanted.whyNot(exception)).orElse(""));
        } else if (fault == null) {
            return verdicts.passed(example);
        }
        int at = Math.min(finished, verdicts.key().cases().size() - 1);
        if (isProgram()
                && fault.kind() == Fault.Kind.VALUE_TOO_LARGE
                && fault.message().startsWith(CommandOutcomes.TOO_MUCH_OUTPUT)) {
            return verdicts.failed(at, Outcome.TOO_MUCH_OUTPUT, FaultPhrases.ofEndlessOutput(fault));
        }
        boolean early = fault.kind() == Fault.Kind.EXCEPTION && wantedIn(at).isPresent();
        return stopped(
                at, fault, limit, early ? " It came too early: only the check's last expression should throw." : "");
    }

    private CheckResult stopped(int at, Fault cause, Duration limit, String remark) {
        CheckResult failed = verdicts.failed(
                at,
                FaultInCode.outcomeOf(cause),
                FaultInCode.sentence(isProgram() ? "The program" : "The call", cause, build, limit) + remark);
        return build.rendering()
                .place(cause)
                .map(place -> place.shownIn(failed))
                .orElse(failed);
    }

    private Optional<String> slipIn(Observation seen) {
        return isProgram()
                ? Optional.empty()
                : new Slips(verdicts.comparer(), expectedOf(finished), seen).named(printedByCase.text());
    }

    private Observation expectedOf(int caseNumber) {
        return Observation.in(verdicts.key().cases().get(caseNumber).expected(), verdicts.check());
    }

    private Optional<WantedException> wantedIn(int caseNumber) {
        return Optional.ofNullable(expectedOf(caseNumber).thrown())
                .map(thrown -> new WantedException(thrown, build.language().execution()));
    }

    /** Whether a case has ended in a wrong answer. */
    private boolean hasFailed() {
        return wrong != null || unwanted != null;
    }

    private boolean isProgram() {
        return verdicts.check().command() != null;
    }
}
