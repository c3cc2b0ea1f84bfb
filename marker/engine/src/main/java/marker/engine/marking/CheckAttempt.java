package marker.engine.marking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.compare.Output;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.run.CaseListener;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** One try at one check. It judges the values as they arrive. They come smallest first, so the first wrong one is shown. */
final class CheckAttempt implements CaseListener {
    private final int number;
    private final Verdicts verdicts;
    private final Build.Compiled build;
    private final AnswerChecker judge;
    private final List<Note> notes = new ArrayList<>();
    private final Printout programsErrors = new Printout();
    private int finished;
    private Value example = Value.UNIT;
    private @Nullable CheckResult wrong;
    private @Nullable Fault fault;
    private @Nullable String whyNotCallable;
    private boolean programWasKilled;
    private boolean fedEarly;

    /** {@code number} is the check's place among its part's. */
    CheckAttempt(int number, Verdicts verdicts, Build.Compiled build, AnswerChecker judge) {
        this.number = number;
        this.verdicts = verdicts;
        this.build = build;
        this.judge = judge;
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
                verdicts.check().isCode()
                        ? part.language().execution().checksAmong(build.units().keySet())
                        : "",
                ChecksWriter.checkMethod(number),
                task.stackBytes(),
                key.seed(),
                verdicts.check().cases(),
                key.cases().stream().map(PartKey.CaseKey::index).toList(),
                false);
        Command command = verdicts.check().command();
        if (command != null) {
            session.beginTask(programsErrors);
            fedEarly = Feed.isShortened(command.stdin());
            ProgramCommands.setNextCommand(session, part, verdicts.check(), command, feed, waitsForChildren);
        }
        fault = session.run(run, budget, this).orElse(null);
        if (isProgram() && !session.hasEnded()) {
            session.beginTask(printout);
        }
        if (wrong == null && fault != null && part.language().execution().showsMismatch(fault)) {
            List<Note> mismatches = Mismatches.of(key, build);
            notes.addAll(mismatches);
            whyNotCallable = Mismatches.inWords(mismatches).orElse(null);
        }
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
            programWasKilled = isProgram() && Output.of(actual).wasKilled();
            fedEarly |= isProgram() && Output.of(actual).typedAhead();
            // A function with a parameter list too many compiles, and gives a function.
            List<Note> mismatches = actual instanceof Value.Opaque ? Mismatches.of(verdicts.key(), build) : List.of();
            notes.addAll(mismatches);
            wrong = verdicts.wrong(
                    answer, actual, objection, Mismatches.inWords(mismatches).orElse(null));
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
        return wrong == null && fault == null;
    }

    boolean wasKilled() {
        return wrong == null ? ProbeSession.wasKilled(fault) : programWasKilled;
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
        } else if (fault == null) {
            return verdicts.passed(example);
        } else if (whyNotCallable != null) {
            return verdicts.failed(0, Outcome.NOT_CALLABLE, whyNotCallable);
        }
        CheckResult failed = verdicts.failed(
                Math.min(finished, verdicts.key().cases().size() - 1),
                FaultInCode.outcomeOf(fault),
                FaultInCode.sentence(isProgram() ? "The program" : "The call", fault, build, limit));
        return build.rendering()
                .place(fault)
                .map(place -> place.shownIn(failed))
                .orElse(failed);
    }

    private boolean isProgram() {
        return verdicts.check().command() != null;
    }
}
