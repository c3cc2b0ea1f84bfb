package marker.engine.marking;

import java.util.ArrayList;
import marker.engine.assignment.Assignment;
import java.math.BigDecimal;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.submission.FileFinder;
import marker.engine.submission.FoundFiles;
import java.util.stream.IntStream;
import java.util.List;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.run.Printout;
import java.util.Set;
import marker.engine.syntax.SourceText;
import java.util.stream.Stream;
import marker.engine.submission.Submission;
import marker.engine.assignment.Task;
import marker.engine.result.TaskResult;
import marker.engine.toolchain.Workshop;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
/** Marks one part of any submission. Safe to call from several threads at once. */
public final class PartMarker {
    private final Part part;
    private final PartKey key;
    private final FileFinder finder;
    private final PartRunner runner;
    private final @Nullable FollowThrough followThrough;

    public PartMarker(Assignment assignment, Part part, PartKey key, Workshop workshop) {
        this.part = part;
        this.key = key;
        this.finder = new FileFinder(part, assignment.parts());
        this.runner = new PartRunner(assignment, part, key, workshop, new Judge(assignment, part, key, workshop));
        this.followThrough = assignment.followThrough() && assignment.mode() == Mode.FINAL ? new FollowThrough(runner) : null;
    }

    public boolean wants(String path) {
        return finder.wants(path);
    }

    public PartResult mark(Submission submission) {
        FoundFiles files = finder.find(submission);
        List<Note> notes = new ArrayList<>(files.notes());
        if (files.sources().isEmpty()) {
            return new PartResult(false, notes, unmarked(BigDecimal.ZERO, part.fileName() + " was not found."));
        }
        PartRun run = runner.run(files.sources(), draft -> {}, allTasks(), false);
        notes.addAll(run.notes());
        if (!(run.build() instanceof Build.Compiled build)) {
            return new PartResult(true, notes, unmarked(BigDecimal.ZERO, ((Build.Refused) run.build()).reason()));
        }
        Blame blame = new Blame(part, key, run.checks());
        List<TaskResult> tasks = allTasks().stream().map(task -> resultOf(task, run, build, blame, files)).toList();
        if (!tasks.stream().allMatch(TaskResult::hasFullMarks)) {
            namesInChecks().ifPresent(notes::add);
        }
        return new PartResult(true, notes, tasks);
    }

    /**
     * The first check of those tasks that the sources fail, with no report made; for trying many variants of a solution.
     */
    public Trial tryOut(List<SourceText> sources, List<Integer> tasks) {
        PartRun run = runner.run(sources, draft -> {}, tasks, true);
        boolean sound = run.build() instanceof Build.Compiled && run.notes().stream().noneMatch(note -> note.kind() == Note.Kind.WITHHELD || note.kind() == Note.Kind.RULE);
        return new Trial(sound, run.checks().stream().flatMap(List::stream).allMatch(CheckResult::passed));
    }

    /** Whether a variant compiled as it was, and whether it passed. */
    public record Trial(boolean compiled, boolean passed) {}

    /** The part's tasks when none could be run. */
    public List<TaskResult> unmarked(@Nullable BigDecimal mark, @Nullable String explanation) {
        return part.tasks().stream().map(task -> new TaskResult(task.id(), task.title(), mark, task.marks(), List.of(), explanation, "", false)).toList();
    }

    private TaskResult resultOf(int number, PartRun run, Build.Compiled build, Blame blame, FoundFiles files) {
        Task task = part.tasks().get(number);
        List<CheckResult> first = run.checks().get(number);
        Optional<FollowThrough.Award> award = followThrough == null ? Optional.empty() : followThrough.award(number, files, build.draft(), blame, first);
        List<CheckResult> checks = award.map(FollowThrough.Award::checks).orElse(first);
        String explanation = checks.isEmpty() ? "This task is checked only in final marking."
                : award.map(FollowThrough.Award::explanation).or(() -> blame.explain(number, build)).orElse(null);
        Printout printout = run.printouts().get(number);
        return new TaskResult(task.id(), task.title(), Scoring.markFor(task, checks), task.marks(), checks, explanation, printout.text(), printout.truncated());
    }

    /** Without these a student could not paste a failed call. */
    private Optional<Note> namesInChecks() {
        Set<String> sent = key.checks().stream().flatMap(check -> check.inputs().stream()).collect(toSet());
        String definitions = Stream.concat(
                        key.setup().stream(),
                        key.inputs().stream().filter(input -> sent.contains(input.name())).map(input -> "lazy val " + input.name() + " = " + input.code() + " // from the reference solution"))
                .collect(joining("\n"));
        return definitions.isEmpty() ? Optional.empty() : Optional.of(Note.of(Note.Kind.INFO, "To try a check of " + part.fileName() + " yourself, first define the names that it uses.").withDetail(definitions));
    }

    private List<Integer> allTasks() {
        return IntStream.range(0, part.tasks().size()).boxed().toList();
    }
}
