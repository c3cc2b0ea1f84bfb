package marker.engine.reference;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import marker.engine.assignment.Binding;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Task;
import marker.engine.checks.CallText;
import marker.engine.checks.ChecksFile;
import marker.engine.checks.Items;
import marker.engine.compare.Comparer;
import marker.engine.compare.ValueText;
import marker.engine.compare.Values;
import marker.engine.key.PartKey;
import marker.engine.prepare.Rendering;
import marker.engine.run.CaseListener;
import marker.engine.run.FaultText;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.Program;
import marker.engine.sandbox.Budget;
import marker.engine.sandbox.Sandbox;
import marker.probe.value.Value;
import marker.probe.wire.Fault;
import marker.probe.wire.Request;
import org.jspecify.annotations.Nullable;

/** One run of all of a part's scheme against the reference, in one fresh JVM. */
final class ReferenceRun implements AutoCloseable {
    /** A limit that is tight on purpose is for students; {@code verify} says whether the reference keeps it. */
    private static final Duration LEAST_LIMIT = Duration.ofSeconds(60);

    private static final long INPUT_STACK_BYTES = 64L << 20;

    private record Drawn(int index, List<Value> inputs, Value value) {}

    private final ProbeSession session;
    private final String checksClass;
    private final Rendering rendering;

    ReferenceRun(Sandbox sandbox, Program program, Rendering rendering) {
        this.checksClass = ChecksFile.classAmong(program.classes().keySet());
        this.rendering = rendering;
        this.session = new ProbeSession(sandbox, program);
    }

    Value input(int number, Binding input) {
        Request.Run run = new Request.Run(
                checksClass, SchemeItems.inputMethod(number), INPUT_STACK_BYTES, 0, 1, List.of(0), false);
        return run(run, input.code(), null, LEAST_LIMIT).get(0).value();
    }

    /** The distinct cases, smallest first. */
    List<PartKey.CaseKey> cases(int number, Check check, Task task, long seed) {
        Duration limit = Collections.max(List.of(task.timeLimit(), LEAST_LIMIT));
        Function<String, Function<List<Integer>, Request.Run>> request = method ->
                cases -> new Request.Run(checksClass, method, task.stackBytes(), seed, check.cases(), cases, true);
        Map<String, Drawn> distinct = new HashMap<>();
        List<Integer> all = IntStream.range(0, check.cases()).boxed().toList();
        for (Drawn drawn : run(request.apply(Items.checkMethod(number)).apply(all), check.call(), check, limit)) {
            distinct.putIfAbsent(CallText.of(check, drawn.inputs()), drawn);
        }
        if (distinct.isEmpty()) {
            throw check.draws()
                    .get(0)
                    .code()
                    .error("these generators yield nothing; check their ranges, collections and filters");
        }
        List<String> calls = distinct.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        List<Drawn> cases =
                calls.stream().map(call -> requireNonNull(distinct.get(call))).toList();
        List<Integer> indexes = cases.stream().map(Drawn::index).toList();
        List<List<Drawn>> alternatives = IntStream.range(0, check.accept().size())
                .mapToObj(alternative -> run(
                        request.apply(SchemeItems.acceptMethod(number, alternative))
                                .apply(indexes),
                        check.accept().get(alternative),
                        check,
                        limit))
                .toList();
        if (check.expect() != null) {
            List<Drawn> stated =
                    run(request.apply(SchemeItems.expectMethod(number)).apply(indexes), check.expect(), check, limit);
            for (int i = 0; i < cases.size(); i++) {
                requireAgreement(
                        check,
                        check.expect(),
                        calls.get(i),
                        stated.get(i).value(),
                        cases.get(i).value());
            }
        }
        return IntStream.range(0, cases.size())
                .mapToObj(i -> new PartKey.CaseKey(
                        indexes.get(i),
                        calls.get(i),
                        cases.get(i).value(),
                        alternatives.stream()
                                .map(values -> values.get(i).value())
                                .toList()))
                .toList();
    }

    @Override
    public void close() {
        session.close();
    }

    private static void requireAgreement(Check check, Code expect, String call, Value stated, Value reference) {
        if (Comparer.difference(reference, stated, check.comparison()).isPresent()) {
            throw expect.error("`expect` says " + ValueText.brief(stated) + ", but the reference gives "
                    + ValueText.brief(reference) + " for " + call + "; correct whichever is wrong");
        }
    }

    private List<Drawn> run(Request.Run run, Code code, @Nullable Check check, Duration limit) {
        List<Drawn> results = new ArrayList<>();
        List<Value> inputs = new ArrayList<>();
        Iterator<Integer> indexes = run.cases().iterator();
        session.beginTask(new Printout());
        Optional<Fault> fault = session.run(run, new Budget(limit), new CaseListener() {
            @Override
            public void drew(Value input) {
                inputs.add(input);
            }

            @Override
            public void finished(@Nullable Value value) {
                int index = indexes.next();
                if (value != null) {
                    results.add(new Drawn(index, List.copyOf(inputs), value));
                }
                inputs.clear();
            }
        });
        if (fault.isPresent()) {
            boolean drawing = check != null && inputs.size() < check.draws().size();
            String where = rendering
                    .place(fault.get())
                    .map(place -> " (" + place.path() + ", line " + place.line() + ")")
                    .orElse("");
            String call =
                    check == null || check.draws().isEmpty() || drawing ? "this code" : CallText.of(check, inputs);
            Code culprit =
                    drawing ? requireNonNull(check).draws().get(inputs.size()).code() : code;
            throw culprit.error("with the reference, " + call + " " + FaultText.whatHappened(fault.get(), limit) + where
                    + "; mend the reference, or keep such inputs out of the check");
        }
        results.forEach(drawn -> Values.find(drawn.value(), Value.Opaque.class::isInstance)
                .ifPresent(opaque -> {
                    throw code.error("the value holds " + ValueText.brief(opaque)
                            + ", which is not data; apply it, take out its fields, or make it a case class");
                }));
        return results;
    }
}
