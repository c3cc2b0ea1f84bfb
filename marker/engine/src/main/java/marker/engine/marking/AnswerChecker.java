package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramInputs;
import marker.engine.compare.CheckComparer;
import marker.engine.compare.Observation;
import marker.engine.compare.Output;
import marker.engine.compare.Values;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Execution;
import marker.engine.language.Toolchain;
import marker.engine.result.Difference;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.syntax.Code;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Decides whether a value is right. An instructor's judges run in a process of their own, which no student's code enters. */
public final class AnswerChecker implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(60);

    /**
     * Why a value is wrong.
     *
     * @param difference null when several answers are right, so that no one difference matters
     * @param judgeFailure what the instructor's judge threw, if it did
     */
    record Objection(
            @Nullable Difference difference, @Nullable String judgeFailure) {}

    private final Assignment assignment;
    private final Part part;
    private final PartKey key;
    private final SandboxedTools tools;
    private final CommandJudge commandJudge;
    private @Nullable ProbeSession session;
    private @Nullable Toolchain toolchain;
    private String judgesUnit = "";

    public AnswerChecker(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
        this.assignment = assignment;
        this.part = part;
        this.key = key;
        this.tools = tools;
        this.commandJudge = new CommandJudge(assignment, part, key, tools);
    }

    /** A judge that turns the reference down would turn down students who are right. */
    public void requireToAcceptTheReference() {
        List<Check> checks = part.checks();
        for (int number = 0; number < checks.size(); number++) {
            Code judge = checks.get(number).judge();
            for (PartKey.CaseKey answer : judge == null
                    ? List.<PartKey.CaseKey>of()
                    : key.checks().get(number).cases()) {
                Observation expected = Observation.in(answer.expected(), checks.get(number));
                if (expected.thrown() != null
                        && !checks.get(number).behaviour().watch().output()) {
                    continue;
                }
                ask(number, checks.get(number), answer, expected.forAJudge(checks.get(number)))
                        .ifPresent(objection -> {
                            throw requireNonNull(judge)
                                    .error("this judge rejects the reference's own answer to " + answer.call()
                                            + (objection.judgeFailure() == null
                                                    ? ""
                                                    : ": it " + objection.judgeFailure())
                                            + "; fix the judge or the reference");
                        });
            }
        }
    }

    Optional<Objection> objectionTo(Value observed, int number, Check check, PartKey.CaseKey answer) {
        CheckComparer comparer = new CheckComparer(check, part.language());
        if (check.judge() != null && check.behaviour().watch().output()) {
            return objectionToOutput(Observation.in(observed, check), number, comparer, answer);
        }
        Optional<Difference> besides = comparer.differenceBesidesValues(answer.expected(), observed);
        if (besides.isPresent()) {
            return Optional.of(new Objection(besides.get(), null));
        }
        Value expected = comparer.valueIn(answer.expected());
        Value actual = comparer.valueIn(observed);
        Optional<Difference> difference = comparer.betweenValues(expected, actual);
        if (difference.isEmpty()
                || answer.accepted().stream()
                        .anyMatch(other -> comparer.betweenValues(other, actual).isEmpty())) {
            return Optional.empty();
        }
        if (check.judge() == null
                || (check.command() != null
                        && !Output.of(expected).differsOnlyInText(Output.of(actual), check.comparison()))
                || Values.find(actual, Value.Opaque.class::isInstance).isPresent()) {
            return Optional.of(new Objection(answer.accepted().isEmpty() ? difference.get() : null, null));
        }
        return ask(
                number, check, answer, check.command() == null ? Values.shapedLike(actual, List.of(expected)) : actual);
    }

    /** The judge decides only about what the call printed. */
    private Optional<Objection> objectionToOutput(
            Observation actual, int number, CheckComparer comparer, PartKey.CaseKey answer) {
        Check check = comparer.check();
        if (comparer.difference(answer.expected(), actual.asValue(check)).isEmpty()) {
            return Optional.empty();
        }
        Observation withTheRightOutput =
                actual.withOutput(Observation.in(answer.expected(), check).output());
        return comparer.difference(answer.expected(), withTheRightOutput.asValue(check))
                .map(difference -> new Objection(difference, null))
                .or(() -> ask(number, check, answer, actual.forAJudge(check)));
    }

    @Override
    public synchronized void close() {
        commandJudge.close();
        if (session != null) {
            session.close();
        }
    }

    private synchronized Optional<Objection> ask(int number, Check check, PartKey.CaseKey answer, Value actual) {
        if (part.language().calls().isEmpty()) {
            Command command =
                    ProgramInputs.commandOf(check, key.checks().get(number).seed(), answer.index());
            return commandJudge.ask(number, command, textOf(answer.expected(), check), textOf(actual, check), LIMIT);
        }
        AtomicBoolean accepted = new AtomicBoolean();
        Fault fault = run(number, check, answer, actual, accepted);
        for (int tries = 1; tries < ProbeSession.TRIES && ProbeSession.wasKilled(fault); tries++) {
            fault = run(number, check, answer, actual, accepted);
        }
        if (fault == null) {
            return accepted.get() ? Optional.empty() : Optional.of(new Objection(null, null));
        }
        String what = FaultPhrases.whatHappened(fault, LIMIT, part.language());
        Execution execution = part.language().execution();
        if (ProbeSession.wasKilled(fault) || execution.showsDamage(fault)) {
            close();
            throw new MarkingException(
                    "The judge on line " + requireNonNull(check.judge()).line() + " of the scheme " + what + ".");
        }
        // An answer of the wrong type is an ordinary wrong answer.
        return Optional.of(new Objection(null, execution.showsWrongType(fault) ? null : what));
    }

    private @Nullable Fault run(int number, Check check, PartKey.CaseKey answer, Value actual, AtomicBoolean accepted) {
        ProbeSession probe = openSession();
        PartKey.CheckKey checkKey = key.checks().get(number);
        checkKey.judgeInputs().forEach(name -> probe.offer(name, key.input(name)));
        if (check.command() == null) {
            probe.replace(
                    ChecksWriter.EXPECTED,
                    Observation.in(answer.expected(), check).forAJudge(check));
            probe.replace(ChecksWriter.ACTUAL, actual);
        } else {
            probe.replace(ChecksWriter.EXPECTED, new Value.Text(textOf(answer.expected(), check)));
            probe.replace(ChecksWriter.ACTUAL, new Value.Text(textOf(actual, check)));
            Command command = ProgramInputs.commandOf(check, checkKey.seed(), answer.index());
            Map.of(Command.STDIN, command.stdin(), Command.ARGUMENTS, String.join(" ", command.arguments()))
                    .forEach((name, text) -> {
                        if (checkKey.judgeInputs().contains(name)
                                && key.input(name).equals(new Value.Text(""))) {
                            probe.replace(name, new Value.Text(text));
                        }
                    });
        }
        probe.beginTask(new Printout());
        Request.Run run = new Request.Run(
                judgesUnit,
                ChecksWriter.judgeMethod(number),
                64L << 20,
                checkKey.seed(),
                check.cases(),
                List.of(answer.index()),
                false);
        return probe.run(run, new Budget(LIMIT), verdict -> accepted.set(new Value.Bool(true).equals(verdict)))
                .orElse(null);
    }

    private static String textOf(Value outcome, Check check) {
        return Output.of(outcome).answer(check.comparison());
    }

    private ProbeSession openSession() {
        Toolchain current = tools.compilers(part.language()).toolchain();
        if (session == null || session.needsReplacing() || !current.equals(toolchain)) {
            close();
            toolchain = current;
            Execution execution = part.language().execution();
            Map<String, byte[]> units =
                    execution.unitsAmong(Stream.concat(key.judges().stream(), key.reference().stream())
                            .toList());
            judgesUnit = execution.checksAmong(units.keySet());
            session = new ProbeSession(tools.sandbox(), ProbeContents.of(current, units, assignment));
        }
        return session;
    }
}
