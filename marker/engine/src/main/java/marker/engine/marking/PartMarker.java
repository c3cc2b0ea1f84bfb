package marker.engine.marking;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.TaskResult;
import marker.engine.run.Printout;
import marker.engine.submission.ExpectedNames;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FoundFiles;
import marker.engine.submission.Submission;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.SandboxedTools;
import org.jspecify.annotations.Nullable;

/** Marks one part of any submission. Safe to call from several threads at once. */
public final class PartMarker implements AutoCloseable {
    private final Part part;
    private final PartKey key;
    private final FileFinder finder;
    private final PartRunner runner;
    private final UnmarkedWork unmarkedWork;
    private final @Nullable FollowThrough followThrough;

    public PartMarker(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
        this.part = part;
        this.key = key;
        ExpectedNames expected = ExpectedNames.of(part, key);
        this.finder = new FileFinder(part, assignment.parts(), expected, assignment.strict());
        this.runner = new PartRunner(assignment, part, key, tools, new Judge(assignment, part, key, tools));
        this.unmarkedWork = new UnmarkedWork(runner, finder, expected);
        this.followThrough = assignment.followThrough() && assignment.mode() == Mode.FINAL && part.isCalled()
                ? new FollowThrough(runner)
                : null;
    }

    public boolean wants(String path) {
        return finder.wants(path);
    }

    public PartResult mark(Submission submission) {
        FoundFiles files = finder.find(submission);
        PartResult result = mark(files);
        List<Note> notes = new ArrayList<>(result.notes());
        notes.addAll(unmarkedWork.notesOn(submission, files, result.tasks()));
        return new PartResult(result.submitted(), notes, result.tasks());
    }

    private PartResult mark(FoundFiles files) {
        List<Note> notes = new ArrayList<>(files.notes());
        if (files.sources().isEmpty()) {
            return new PartResult(false, notes, unmarked(BigDecimal.ZERO, part.fileName() + TaskResult.NOT_FOUND));
        }
        PartRun run = runner.run(files.sources(), draft -> {}, allTasks(), false);
        if (!(run.build() instanceof Build.Compiled build)) {
            notes.addAll(run.notes());
            return new PartResult(true, notes, unmarked(BigDecimal.ZERO, ((Build.Refused) run.build()).reason()));
        }
        Blame blame = new Blame(part, key, run.checks());
        List<TaskResult> tasks = allTasks().stream()
                .map(task -> resultOf(task, run, build, blame, files))
                .toList();
        notes.addAll(build.draft().notes());
        if (!tasks.stream().allMatch(TaskResult::hasFullMarks)) {
            namesInChecks().ifPresent(notes::add);
        }
        return new PartResult(true, notes, tasks);
    }

    /** Runs some tasks up to the first failed check, and makes no report; for trying many variants of a solution. */
    public Trial tryOut(List<SourceText> sources, List<Integer> tasks) {
        PartRun run = runner.run(sources, draft -> {}, tasks, true);
        List<CheckResult> checks = run.checks().stream().flatMap(List::stream).toList();
        boolean compiled = run.build() instanceof Build.Compiled
                && checks.stream().noneMatch(check -> check.outcome() == Outcome.NOT_CALLABLE);
        return new Trial(
                compiled,
                compiled && checks.stream().allMatch(CheckResult::passed),
                run.times(),
                checks.stream().filter(check -> !check.passed()).limit(1).toList());
    }

    /** Whether a variant compiled, whether it passed, and how long each task took. */
    public record Trial(boolean compiled, boolean passed, List<Duration> times, List<CheckResult> firstFailure) {}

    /** The part's tasks when none could be run. */
    public List<TaskResult> unmarked(@Nullable BigDecimal mark, @Nullable String explanation) {
        return part.tasks().stream()
                .map(task ->
                        new TaskResult(task.id(), task.title(), mark, task.marks(), List.of(), explanation, "", false))
                .toList();
    }

    private TaskResult resultOf(int number, PartRun run, Build.Compiled build, Blame blame, FoundFiles files) {
        Task task = part.tasks().get(number);
        List<CheckResult> first = run.checks().get(number);
        Optional<FollowThrough.Award> award = followThrough == null
                ? Optional.empty()
                : followThrough.award(number, files, build.draft(), blame, first);
        List<CheckResult> checks = award.map(FollowThrough.Award::checks).orElse(first);
        String explanation = checks.isEmpty()
                ? "This task is checked only in final marking."
                : award.map(FollowThrough.Award::explanation)
                        .or(() -> blame.explain(number, build))
                        .orElse(null);
        Printout printout = run.printouts().get(number);
        return new TaskResult(
                task.id(),
                task.title(),
                Scoring.markFor(task, checks),
                task.marks(),
                checks,
                explanation,
                build.rendering().withAuthorsPlaces(printout.text()),
                printout.truncated());
    }

    /** Without these a student could not paste a failed call. */
    private Optional<Note> namesInChecks() {
        String definitions = key.namesInChecks(part.language());
        return definitions.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(
                                Note.Kind.INFO,
                                "To try a check of " + part.fileName()
                                        + " yourself, first define the names that it uses.")
                        .withDetail(definitions));
    }

    public List<Integer> allTasks() {
        return IntStream.range(0, part.tasks().size()).boxed().toList();
    }

    /** Ends the judges' JVM. A later check that needs it starts another. */
    @Override
    public void close() {
        runner.judge().close();
    }
}
