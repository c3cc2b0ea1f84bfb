package marker.engine.init;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.engine.assignment.Check;
import marker.engine.assignment.Comparison;
import marker.engine.compare.Comparer;
import marker.engine.language.Candidate;
import marker.engine.language.ChecksFile;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Item;
import marker.engine.language.Language;
import marker.engine.reference.CallText;
import marker.engine.reference.Reference;
import marker.engine.result.Mode;
import marker.engine.run.CaseListener;
import marker.engine.run.ProbeContents;
import marker.engine.run.ProbeSession;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.code.Compilation;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Tries candidate checks on the solution, with the very inputs that the finished scheme will draw. */
final class CandidateTrials implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    private static final long STACK_BYTES = 64L << 20;

    /**
     * How a candidate fared.
     *
     * @param answered the calls that gave data, the same in two runs
     */
    record Outcome(boolean answeredAll, Set<String> answered) {}

    private final SandboxedTools tools;
    private final Language language;
    private final Path file;
    private final String seed;
    private final List<Candidate> compiled;
    private final Map<Candidate, String> methods = new HashMap<>();
    private final ProbeContents program;
    private @Nullable ProbeSession session;

    CandidateTrials(
            Reference solution,
            List<Candidate> candidates,
            Path file,
            String seed,
            SandboxedTools tools,
            Compiler compiler) {
        this.tools = tools;
        this.language = compiler.language();
        this.file = file;
        this.seed = seed;
        ChecksWriter writer = solution.writerFor(new ChecksWriter.Shared(List.of(), List.of(), List.of()));
        Map<Item, Candidate> items = new LinkedHashMap<>();
        for (Candidate candidate : new LinkedHashSet<>(candidates)) {
            Check check = DraftChecks.of(candidate, false, file);
            methods.put(candidate, ChecksWriter.checkMethod(items.size()));
            items.put(writer.method(ChecksWriter.checkMethod(items.size()), check.draws(), check.call()), candidate);
        }
        Compilation compilation;
        do {
            ChecksFile checks = writer.file(List.copyOf(items.keySet()), Set.of());
            compilation = compiler.compile(solution.rendering().sourcesWith(List.of(checks.source())));
            Set<Item> failing = compilation.problems().stream()
                    .flatMap(problem -> checks.at(problem.offset()).stream())
                    .map(ChecksFile.Position::item)
                    .collect(toSet());
            if (!items.keySet().removeAll(failing) && !compilation.succeeded()) {
                throw new BadInputException("No check can be compiled against " + file + ": "
                        + compilation.problems().get(0).message());
            }
        } while (!compilation.succeeded());
        this.compiled = List.copyOf(items.values());
        this.program = new ProbeContents(
                tools.compilers(compiler.language()).toolchain(),
                language.execution().unitsAmong(compilation.files()),
                Map.of(),
                256L << 20,
                STACK_BYTES);
    }

    Outcome of(Candidate candidate) {
        if (!compiled.contains(candidate)) {
            return new Outcome(false, Set.of());
        }
        Map<String, Value> first = new HashMap<>();
        Map<String, Value> second = new HashMap<>();
        boolean all = Stream.of(first, second)
                        .map(values -> run(candidate, true, Mode.FINAL, values))
                        .reduce(true, Boolean::logicalAnd)
                && run(candidate, false, Mode.FINAL, new HashMap<>())
                && run(candidate, false, Mode.FEEDBACK, new HashMap<>());
        Set<String> answered = first.keySet().stream()
                .filter(call -> second.containsKey(call)
                        && Comparer.agree(
                                requireNonNull(first.get(call)), requireNonNull(second.get(call)), Comparison.DEFAULT))
                .collect(toSet());
        return new Outcome(all && answered.size() == first.size(), answered);
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }

    /** Goes on past an input on which the solution throws, but not past a slower fault. Whether there was neither. */
    private boolean run(Candidate candidate, boolean hidden, Mode mode, Map<String, Value> values) {
        Check check = DraftChecks.of(candidate, hidden, file);
        Deque<Integer> left =
                IntStream.range(0, check.cases()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        List<Value> drawn = new ArrayList<>();
        CaseListener listener = new CaseListener() {
            @Override
            public void drew(Value input) {
                drawn.add(input);
            }

            @Override
            public void finished(@Nullable Value value) {
                left.remove();
                if (value != null) {
                    values.put(CallText.of(check, drawn, language), value);
                }
                drawn.clear();
            }
        };
        Budget budget = new Budget(LIMIT);
        boolean clean = true;
        while (!left.isEmpty()) {
            Request.Run run = new Request.Run(
                    language.execution().checksAmong(program.units().keySet()),
                    requireNonNull(methods.get(candidate)),
                    STACK_BYTES,
                    check.seed(seed, mode),
                    check.cases(),
                    List.copyOf(left),
                    true);
            Optional<Fault> fault = openSession().run(run, budget, listener);
            if (fault.isPresent() && (fault.get().kind() != Fault.Kind.EXCEPTION || budget.isSpent())) {
                return false;
            }
            clean &= fault.isEmpty();
            left.poll();
            drawn.clear();
        }
        return clean;
    }

    private ProbeSession openSession() {
        if (session == null || session.needsReplacing()) {
            close();
            session = new ProbeSession(tools.sandbox(), program);
        }
        return session;
    }
}
