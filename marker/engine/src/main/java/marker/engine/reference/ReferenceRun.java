package marker.engine.reference;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramInputs;
import marker.engine.assignment.Task;
import marker.engine.compare.CheckComparer;
import marker.engine.compare.Output;
import marker.engine.compare.ValueText;
import marker.engine.compare.Values;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Notation;
import marker.engine.language.Rendering;
import marker.engine.reference.DrawnCases.Drawn;
import marker.engine.result.Difference;
import marker.engine.run.FaultPhrases;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import marker.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** One run of all of a part's scheme against the reference, in one fresh process. */
final class ReferenceRun implements AutoCloseable {
    /** A limit that is tight on purpose is for students; {@code verify} says whether the reference keeps it. */
    private static final Duration LEAST_LIMIT = Duration.ofSeconds(60);

    private static final long INPUT_STACK_BYTES = 64L << 20;

    private final Supplier<ProbeSession> sessions;
    private final ReferenceFeeds feeds;
    private final String checksUnit;
    private final Part part;
    private final Notation notation;
    private final Rendering rendering;
    private ProbeSession session;
    private Printout printout = new Printout();

    ReferenceRun(
            Sandbox sandbox,
            ProbeContents program,
            Assignment assignment,
            Part part,
            Rendering rendering,
            ReferenceFeeds feeds) {
        this.checksUnit = part.language().calls().isEmpty()
                ? ""
                : part.language().execution().checksAmong(program.units().keySet());
        this.part = part;
        this.notation = part.language().notation();
        this.rendering = rendering;
        this.feeds = feeds;
        this.sessions = () -> built(new ProbeSession(sandbox, program), assignment, part);
        this.session = sessions.get();
    }

    private static ProbeSession built(ProbeSession session, Assignment assignment, Part part) {
        try {
            ProgramCommands.build(session, part).ifPresent(failure -> {
                throw new MarkingException("The reference does not build:\n" + failure.message());
            });
            return session;
        } catch (MarkingException e) {
            session.close();
            throw BadInputException.at(assignment.file(), part.line(), String.valueOf(e.getMessage()));
        }
    }

    Value input(int number, Binding input) {
        Request.Run run = new Request.Run(
                checksUnit, SchemeItems.inputMethod(number), INPUT_STACK_BYTES, 0, 1, List.of(0), false);
        return run(run, input.code(), null, LEAST_LIMIT).get(0).value();
    }

    /** The distinct cases, smallest first. */
    List<PartKey.CaseKey> cases(int number, Check check, Task task, long seed) {
        Duration limit = Collections.max(List.of(task.timeLimit(), LEAST_LIMIT));
        Function<String, Function<List<Integer>, Request.Run>> request = method -> cases -> new Request.Run(
                check.isCode() ? checksUnit : "", method, task.stackBytes(), seed, check.cases(), cases, true);
        Map<String, Drawn> distinct = new HashMap<>();
        List<Integer> all = IntStream.range(0, check.cases()).boxed().toList();
        session.watch(check.behaviour().watch());
        for (Drawn drawn :
                answers(request.apply(ChecksWriter.checkMethod(number)).apply(all), check, limit)) {
            distinct.putIfAbsent(CallText.of(check, drawn.inputs(), part.language()), drawn);
        }
        if (distinct.isEmpty()) {
            throw check.draws()
                    .get(0)
                    .code()
                    .error("these generators give no inputs; check their ranges, collections and filters");
        }
        List<String> calls = distinct.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        List<Drawn> cases =
                calls.stream().map(call -> requireNonNull(distinct.get(call))).toList();
        ReferenceBehaviour behaviour = new ReferenceBehaviour(check, part.language());
        List<Value> answers = IntStream.range(0, cases.size())
                .mapToObj(i -> behaviour.answerTo(
                        calls.get(i),
                        cases.get(i).value(),
                        cases.get(i).exception(),
                        cases.get(i).effects()))
                .toList();
        behaviour.requireAnException(answers);
        // Where the reference throws, there is no value to state or to accept.
        List<Drawn> returned =
                cases.stream().filter(drawn -> drawn.exception() == null).toList();
        List<Integer> indexes = returned.stream().map(Drawn::index).toList();
        List<List<Drawn>> alternatives = IntStream.range(0, check.accept().size())
                .mapToObj(alternative -> run(
                        request.apply(SchemeItems.acceptMethod(number, alternative))
                                .apply(indexes),
                        check.accept().get(alternative),
                        check,
                        limit))
                .toList();
        if (check.expect() != null) {
            requireStated(
                    check,
                    check.expect(),
                    request.apply(SchemeItems.expectMethod(number)).apply(indexes),
                    returned,
                    limit);
        }
        return IntStream.range(0, cases.size())
                .mapToObj(i -> new PartKey.CaseKey(
                        cases.get(i).index(),
                        calls.get(i),
                        answers.get(i),
                        alternatives.stream()
                                .filter(values -> cases.get(i).exception() == null)
                                .map(values -> values.get(
                                                indexes.indexOf(cases.get(i).index()))
                                        .value())
                                .toList()))
                .toList();
    }

    @Override
    public void close() {
        session.close();
    }

    private List<Drawn> answers(Request.Run run, Check check, Duration limit) {
        Command command = check.command();
        if (command == null) {
            return run(run, check.call(), check, limit);
        }
        ReferenceProgram program = new ReferenceProgram(part, check, feeds, this::running);
        List<Drawn> cases = new ArrayList<>();
        if (command.afterCall()) {
            ProgramCommands.setNextCommand(session, part, check, command, Feed.usual(check), true);
            cases.addAll(run(run, check.call(), check, limit));
            cases.forEach(drawn -> program.requireToHaveRun(drawn.value(), "this", printout));
        } else {
            for (int index : run.cases()) {
                ProgramInputs.draw(check, run.seed(), index)
                        .ifPresent(inputs -> cases.add(
                                new Drawn(index, inputs, program.outcome(inputs, limit), null, Reply.Effects.NONE)));
            }
            running();
        }
        return cases;
    }

    private ProbeSession running() {
        session = session.hasEnded() ? sessions.get() : session;
        return session;
    }

    private void requireStated(Check check, Code expect, Request.Run request, List<Drawn> cases, Duration limit) {
        Command command = check.command();
        List<Value> stated = command == null
                ? run(request, expect, check, limit).stream().map(Drawn::value).toList()
                : Collections.nCopies(
                        cases.size(), CommandOutcomes.of(CommandOutcomes.RAN, expect.text(), command.exitCode()));
        for (int i = 0; i < cases.size(); i++) {
            requireAgreement(
                    check,
                    expect,
                    CallText.of(check, cases.get(i).inputs(), part.language()),
                    stated.get(i),
                    cases.get(i).value());
        }
    }

    private void requireAgreement(Check check, Code expect, String call, Value stated, Value reference) {
        CheckComparer comparer = new CheckComparer(check, notation);
        // What a scheme states of a program is its output, and not its files.
        Optional<Difference> difference = check.command() == null
                ? comparer.betweenValues(reference, stated)
                : Output.of(reference).differenceInText(Output.of(stated), check.comparison());
        if (difference.isPresent()) {
            throw expect.error("`expect` says " + comparer.showValue(stated) + ", but the reference gives "
                    + comparer.showValue(reference) + " for " + call + "; correct whichever is wrong");
        }
    }

    private static String adviceOn(Fault fault, Check check) {
        if (fault.kind() != Fault.Kind.EXCEPTION || check.command() != null) {
            return "";
        }
        return check.behaviour().watch().exceptions()
                ? ". `throws` counts only an exception from the check's last expression"
                : ". If the call is meant to throw, add `throws` to the check";
    }

    private List<Drawn> run(Request.Run run, Code code, @Nullable Check check, Duration limit) {
        DrawnCases heard = new DrawnCases(run.cases());
        printout = new Printout();
        session.beginTask(printout);
        Optional<Fault> fault = session.run(run, new Budget(limit), heard);
        List<Drawn> results = heard.ended();
        List<Value> inputs = heard.inputsOfTheNext();
        // A call that finds no such function has not thrown.
        results.stream()
                .flatMap(drawn -> Stream.ofNullable(drawn.exception()))
                .map(Reply.Threw::fault)
                .filter(part.language().execution()::showsMismatch)
                .findFirst()
                .ifPresent(mismatch -> {
                    throw code.error("this call does not fit the reference: it "
                            + FaultPhrases.whatHappened(mismatch, limit, part.language())
                            + "; correct its name or its arguments");
                });
        if (fault.isPresent()) {
            boolean drawing = check != null && inputs.size() < check.draws().size();
            String where = rendering
                    .place(fault.get())
                    .map(place -> " (" + place.path() + ", line " + place.line() + ")")
                    .orElse("");
            String call = check == null || check.draws().isEmpty() || drawing
                    ? "this code"
                    : CallText.of(check, inputs, part.language());
            Code culprit =
                    drawing ? requireNonNull(check).draws().get(inputs.size()).code() : code;
            throw culprit.error(
                    "with the reference, " + call + " " + FaultPhrases.whatHappened(fault.get(), limit, part.language())
                            + where + "; fix the reference, or keep such inputs out of the check"
                            + (check != null && culprit.equals(check.call()) ? adviceOn(fault.get(), check) : ""));
        }
        results.forEach(drawn -> Values.find(drawn.value(), Value.Opaque.class::isInstance)
                .ifPresent(opaque -> {
                    throw code.error("the value holds " + ValueText.brief(opaque, notation)
                            + ", which is not data; apply it, take out its fields, or make it a "
                            + notation.words().dataType());
                }));
        return results;
    }
}
