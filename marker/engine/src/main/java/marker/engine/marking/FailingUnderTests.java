package marker.engine.marking;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import marker.engine.assignment.Part;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.syntax.Definition;
import marker.protocol.code.Statement;

/**
 * Which functions a suite shows to be wrong, and which other tests lean on them. No test says which function it is for.
 * So a failed test blames the only function that it names, or else the only one that no passed test names.
 */
final class FailingUnderTests {
    private record Failure(int task, Outcome outcome, Set<String> reached, Optional<String> blamed) {}

    private final Part part;
    private final List<Failure> failures = new ArrayList<>();

    FailingUnderTests(Part part, Build.Compiled build, WrittenTests written, Map<Integer, CheckResult> results) {
        this.part = part;
        Set<String> functions = build.code().definitions().stream()
                .filter(each -> each.is(Statement.Kind.DEF) && !isAConstructor(each))
                .map(Definition::name)
                .collect(toSet());
        UnaryOperator<Set<String>> functionsAmong =
                names -> names.stream().filter(functions::contains).collect(toSet());
        Set<String> cleared = new HashSet<>();
        results.forEach((test, result) -> cleared.addAll(result.passed() ? written.wordsIn(test) : Set.of()));
        new TreeMap<>(results).forEach((test, result) -> {
            if (!result.passed() && result.outcome() != Outcome.NOT_RUN && result.outcome() != Outcome.NOT_CALLABLE) {
                Set<String> named = functionsAmong.apply(written.wordsIn(test));
                List<String> suspects = named.stream()
                        .filter(name -> named.size() == 1 || !cleared.contains(name))
                        .toList();
                failures.add(new Failure(
                        build.key().suite().tests().get(test).task(),
                        result.outcome(),
                        functionsAmong.apply(build.reachedFrom(named)),
                        suspects.size() == 1 ? Optional.of(suspects.get(0)) : Optional.empty()));
            }
        });
    }

    /** A failure may follow from another if it runs all the functions that the other runs, and more. */
    Optional<String> explain(int task) {
        Map<String, Integer> suspects = new TreeMap<>();
        for (Failure other : failures) {
            if (failures.stream()
                    .anyMatch(own -> own.task() == task
                            && mayFollow(own, other)
                            && own.reached().size() > other.reached().size()
                            && own.reached().containsAll(other.reached())
                            && !own.blamed().equals(other.blamed()))) {
                other.blamed().ifPresent(name -> suspects.putIfAbsent(name, other.task()));
            }
        }
        return FailingFunctions.explanation("This task's tests use", part, task, suspects);
    }

    /** A function that throws or hangs gives its caller no wrong answer. Within a task, its own line says more. */
    private static boolean mayFollow(Failure own, Failure other) {
        return other.outcome() == Outcome.WRONG_ANSWER
                || (other.outcome() == own.outcome() && other.task() != own.task());
    }

    private static boolean isAConstructor(Definition function) {
        return function.parent()
                .filter(type -> type.is(Statement.Kind.CLASS) && type.name().equals(function.name()))
                .isPresent();
    }
}
