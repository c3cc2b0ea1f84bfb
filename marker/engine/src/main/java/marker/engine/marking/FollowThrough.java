package marker.engine.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import marker.common.Graphs;
import marker.engine.assignment.Task;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.prepare.Build;
import marker.engine.prepare.PreparedCode;
import marker.engine.reference.Reference;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Notes;
import marker.engine.result.Outcome;
import marker.engine.submission.FoundFiles;
import marker.engine.syntax.Definition;
import marker.engine.toolchain.ResidentCompiler;

/**
 * Marks a failed task again with the reference's version of the other tasks' wrong functions, so that one bug costs
 * once. It is the only time that reference code meets a student's, so it has a process to itself, and nothing but the
 * verdicts is kept.
 */
final class FollowThrough {

    private final PartRunner runner;
    private final Reference reference;
    private final Calls.FunctionCopier copier;

    FollowThrough(PartRunner runner) {
        this.runner = runner;
        try (ResidentCompiler compiler =
                runner.tools().compilers(runner.part().language()).borrowFor(List.of())) {
            this.reference = Reference.of(runner.assignment(), runner.part(), compiler);
            this.copier = runner.part()
                    .language()
                    .calls()
                    .orElseThrow()
                    .copierOf(reference.code(), reference.rendering(), compiler);
        }
    }

    /** The same run of all the part's tasks, with each task that does better in that way replaced. */
    PartRun appliedTo(PartRun run, FoundFiles files) {
        if (!(run.build() instanceof Build.Compiled build)) {
            return run;
        }
        FailingFunctions failing = new FailingFunctions(runner.part(), runner.key(), run.checks());
        List<TaskRun> tasks = new ArrayList<>(run.tasks());
        List<Note> warnings = new ArrayList<>();
        for (int task = 0; task < tasks.size(); task++) {
            tasks.set(
                    task,
                    markedAgain(task, tasks.get(task), files, build.code(), failing, warnings::add)
                            .orElse(tasks.get(task)));
        }
        return new PartRun(build, List.copyOf(tasks), Notes.joined(run.notes(), warnings));
    }

    private Optional<TaskRun> markedAgain(
            int task,
            TaskRun run,
            FoundFiles files,
            PreparedCode marked,
            FailingFunctions failing,
            Consumer<Note> warnings) {
        List<CheckResult> first = run.checks();
        Task scheme = runner.part().tasks().get(task);
        if (!scheme.followThrough() || ranOutOfTime(first)) {
            return Optional.empty();
        }
        Predicate<CheckResult> failure = check -> !check.passed();
        // By words, not resolved names: a function that was withheld for calling a missing one has none.
        Set<String> reached = Graphs.reachable(
                failing.calledBy(task, failure),
                name -> Definition.wordsIn(marked.definitions().stream()
                        .filter(definition ->
                                definition.isTerm() && definition.names().contains(name))));
        List<PartKey.Signature> suspects = failing.suspects(task, reached, failure);
        // A macro could read the reference's source while the two are compiled together.
        if (suspects.isEmpty()
                || runner.tools()
                        .compilers(runner.part().language())
                        .toolchain()
                        .mayRunCode(files.texts())) {
            return Optional.empty();
        }
        Set<String> replaced = Graphs.reachable(
                suspects.stream().map(PartKey.Signature::name).toList(),
                name -> failing.suspects(task, Graphs.reachable(List.of(name), reference::wordsOf), failure).stream()
                        .map(PartKey.Signature::name)
                        .toList());
        Map<String, String> replacements = new LinkedHashMap<>();
        replaced.forEach(name -> codeOf(name).ifPresent(code -> replacements.put(name, code)));
        PartRun again = runner.run(files.sources(), replacements, List.of(task), false);
        if (again.notes().contains(StaffWarnings.killed(scheme))) {
            warnings.accept(StaffWarnings.killed(scheme));
        }
        if (again.tasks().isEmpty()) {
            return Optional.empty();
        }
        List<CheckResult> merged = IntStream.range(0, first.size())
                .mapToObj(i -> !first.get(i).passed()
                                && again.tasks().get(0).checks().get(i).passed()
                        ? withoutValue(again.tasks().get(0).checks().get(i))
                        : first.get(i))
                .toList();
        return Scoring.markFor(scheme, merged).compareTo(Scoring.markFor(scheme, first)) <= 0
                ? Optional.empty()
                : Optional.of(
                        run.with(
                                merged,
                                "Follow-through marks: this task's code uses " + failing.listed(suspects)
                                        + ". It was marked again with a correct version in place, so the same mistake does not cost twice."));
    }

    /** The reference's speed is not the student's. A task that starts with a check that was not run had no time left. */
    private static boolean ranOutOfTime(List<CheckResult> checks) {
        List<Outcome> outcomes = checks.stream()
                .map(CheckResult::outcome)
                .filter(outcome -> outcome != Outcome.NOT_CALLABLE)
                .toList();
        return outcomes.contains(Outcome.TIMED_OUT) || outcomes.indexOf(Outcome.NOT_RUN) == 0;
    }

    /** Where several answers are right, a passing value could still carry something out. */
    private static CheckResult withoutValue(CheckResult passed) {
        return CheckResult.of(passed.call(), Outcome.PASSED, passed.hidden(), passed.expected(), passed.cases())
                .withMessage("Passed by follow-through.");
    }

    /** The reference's function with its imports and helpers inside it, where the student's code cannot name them. */
    private Optional<String> codeOf(String name) {
        Definition function = reference.scope().definitionsOf(name).get(0);
        Set<String> functions = runner.key().functionNames();
        Set<String> helpers = Graphs.reachable(
                reference.wordsOf(name), word -> functions.contains(word) ? Set.of() : reference.wordsOf(word));
        return copier.codeOf(
                function,
                runner.key().function(name).orElseThrow(),
                member -> member.isTerm()
                        && !functions.contains(member.name())
                        && member.names().stream().anyMatch(helpers::contains));
    }
}
