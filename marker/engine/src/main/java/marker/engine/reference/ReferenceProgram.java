package marker.engine.reference;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramInputs;
import marker.engine.compare.Output;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.sandbox.Budget;

/**
 * Runs the reference as a whole program for one check.
 *
 * @param session gives one that is running, since a way of feeding the program may end the last
 */
record ReferenceProgram(Part part, Check check, ReferenceFeeds feeds, Supplier<ProbeSession> session) {
    /** For one case, with the values that were generated for it. */
    Value outcome(List<Value> inputs, Duration limit) {
        Command command = ProgramInputs.filledIn(check, inputs);
        ReferenceFeeds.Trial trial = feeds.run(check, command, limit, (feed, time) -> trial(command, feed, time));
        String what = inputs.isEmpty() ? "this" : CallText.of(check, inputs, part.language());
        if (trial.fault() != null) {
            throw check.call()
                    .error("with the reference, " + what + (inputs.isEmpty() ? " code " : " ")
                            + FaultPhrases.whatHappened(trial.fault(), limit, part.language())
                            + "; fix the reference, or keep such inputs out of the check");
        }
        requireToHaveRun(trial.value(), what, trial.errors());
        return trial.value();
    }

    /** A reference that crashes would make every crash a right answer. {@code what} names the case. */
    void requireToHaveRun(Value outcome, String what, Printout errors) {
        Command command = requireNonNull(check.command());
        Output output = Output.of(outcome);
        if (!output.ran()) {
            throw check.call()
                    .error("what the reference gives for this call does not build:\n"
                            + output.text().strip());
        } else if (output.exitCode() != command.exitCode()) {
            throw check.call()
                    .error("the reference ends " + what + " with exit code " + output.exitCode()
                            + "; fix it, or add `exit-code: " + output.exitCode() + "` if that is meant"
                            + (errors.text().isBlank()
                                    ? ""
                                    : ". It said:\n" + errors.text().strip()));
        }
        for (String name : command.writes()) {
            if (!output.files().containsKey(name)) {
                throw check.call()
                        .error("the reference writes no file `" + name + "` for " + what
                                + "; fix it, or correct `writes`");
            }
        }
    }

    private ReferenceFeeds.Trial trial(Command command, Feed feed, Duration limit) {
        ProbeSession probe = session.get();
        Printout errors = new Printout();
        Budget budget = new Budget(limit);
        AtomicReference<Value> outcome = new AtomicReference<>(Value.UNIT);
        probe.beginTask(errors);
        ProgramCommands.setNextCommand(probe, part, check, command, feed, true);
        Optional<Fault> fault = probe.run(
                ProgramCommands.COMMAND_ALONE, budget, value -> outcome.set(requireNonNullElse(value, Value.UNIT)));
        return new ReferenceFeeds.Trial(
                feed, requireNonNull(outcome.get()), fault.orElse(null), errors, budget.spent());
    }
}
