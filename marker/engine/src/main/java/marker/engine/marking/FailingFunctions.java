package marker.engine.marking;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.syntax.Definition;

/** Which functions are known to be wrong, and which other tasks lean on them. */
final class FailingFunctions {
    private final Part part;
    private final PartKey key;
    private final List<List<CheckResult>> results;

    FailingFunctions(Part part, PartKey key, List<List<CheckResult>> results) {
        this.part = part;
        this.key = key;
        this.results = results;
    }

    /** The functions that a task's checks call, or only its failed ones. */
    Set<String> calledBy(int task, Predicate<CheckResult> which) {
        Set<String> functions = new TreeSet<>();
        for (int i = 0; i < results.get(task).size(); i++) {
            if (which.test(results.get(task).get(i))) {
                functions.addAll(key.checks().get(part.firstCheckOf(task) + i).functions());
            }
        }
        return functions;
    }

    /** Of the functions that a task reaches, those that it does not test itself and that fail their own task. */
    List<PartKey.Signature> suspects(int task, Set<String> reached, Predicate<CheckResult> failure) {
        Set<String> own = calledBy(task, check -> true);
        return key.functions().stream()
                .filter(function -> reached.contains(function.name())
                        && !own.contains(function.name())
                        && calledBy(function.task(), failure).contains(function.name()))
                .toList();
    }

    Optional<String> explain(int task, Build.Compiled build) {
        Predicate<CheckResult> failure = check -> !check.passed() && check.outcome() != Outcome.NOT_RUN;
        Set<String> starts = calledBy(task, failure);
        List<Check> checks = part.tasks().get(task).checks();
        if (IntStream.range(0, Math.min(checks.size(), results.get(task).size()))
                .anyMatch(i -> checks.get(i).command() != null
                        && failure.test(results.get(task).get(i)))) {
            starts.addAll(Definition.startsOfAProgram(build.code().definitions().stream()));
        }
        List<PartKey.Signature> suspects = suspects(task, build.reachedFrom(starts), failure);
        return explanation("This task's code uses", part, task, tasksOf(suspects));
    }

    /** {@code suspects} gives the task that each function fails. */
    static Optional<String> explanation(String start, Part part, int task, Map<String, Integer> suspects) {
        return suspects.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        start + " " + listed(part, task, suspects) + ". The cause may be there, so fix that first.");
    }

    String listed(List<PartKey.Signature> functions) {
        return listed(part, -1, tasksOf(functions));
    }

    private static String listed(Part part, int ownTask, Map<String, Integer> functions) {
        Map<Integer, List<String>> byTask = new TreeMap<>();
        functions.forEach((name, task) ->
                byTask.computeIfAbsent(task, any -> new ArrayList<>()).add("`" + name + "`"));
        return byTask.entrySet().stream()
                .map(entry -> String.join(" and ", entry.getValue())
                        + (entry.getValue().size() == 1 ? ", which fails " : ", which fail ")
                        + (entry.getKey() == ownTask
                                ? "simpler tests of this task"
                                : "task " + part.tasks().get(entry.getKey()).id()))
                .collect(joining(", and "));
    }

    private static Map<String, Integer> tasksOf(List<PartKey.Signature> functions) {
        Map<String, Integer> tasks = new LinkedHashMap<>();
        functions.forEach(function -> tasks.putIfAbsent(function.name(), function.task()));
        return tasks;
    }
}
