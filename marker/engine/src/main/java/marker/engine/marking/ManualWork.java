package marker.engine.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.DecodedText;
import marker.common.Digest;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.ManualTask;
import marker.engine.result.MarkedFile;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.SchemeSummary;
import marker.engine.result.TaskResult;
import marker.engine.submission.FileKinds;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;

/** Adds to a result the tasks that a person marks, and the files that are handed in only for them to read. */
public final class ManualWork {
    private static final String BY_HAND = "Staff mark this task by hand after the deadline.";

    private final Assignment assignment;
    private final List<String> ownFiles;

    public ManualWork(Assignment assignment) {
        this.assignment = assignment;
        this.ownFiles = assignment.manualTasks().stream()
                .map(ManualTask::file)
                .filter(file -> !file.isEmpty()
                        && assignment.parts().stream()
                                .noneMatch(part -> part.file().equals(file)))
                .distinct()
                .toList();
    }

    /** In feedback it is worth nothing, like a task that has only hidden checks. */
    public static TaskResult unmarked(ManualTask task, Mode mode) {
        return mode == Mode.FINAL
                ? new TaskResult(
                        task.id(),
                        task.title(),
                        BigDecimal.ZERO,
                        task.marks(),
                        List.of(),
                        null,
                        "",
                        false,
                        task.rubric())
                : new TaskResult(
                        task.id(), task.title(), BigDecimal.ZERO, BigDecimal.ZERO, List.of(), BY_HAND, "", false);
    }

    public boolean wants(String path) {
        return readsEverything()
                ? FileKinds.isWorthReading(path)
                : ownFiles.stream().anyMatch(file -> hasNameOf(path, file));
    }

    /** Every task of the scheme, in order. */
    public List<SchemeSummary.TaskSummary> summaries() {
        Stream<SchemeSummary.TaskSummary> checked = assignment.tasks().stream()
                .map(task -> new SchemeSummary.TaskSummary(task.id(), task.title(), task.marks()));
        Stream<SchemeSummary.TaskSummary> manual = assignment.manualTasks().stream()
                .map(task -> unmarked(task, assignment.mode()))
                .map(task -> new SchemeSummary.TaskSummary(task.id(), task.title(), task.outOf(), task.manual()));
        return inOrder(Stream.concat(checked, manual), SchemeSummary.TaskSummary::id);
    }

    public <T> List<T> inOrder(Stream<T> tasks, Function<T, String> idOf) {
        List<String> ids = assignment.taskIds();
        return tasks.sorted(Comparator.comparing(task -> ids.indexOf(idOf.apply(task))))
                .toList();
    }

    /** The parts' results, and after them one for all the manual tasks. */
    public List<PartResult> addedTo(List<PartResult> parts, Submission submission) {
        if (assignment.manualTasks().isEmpty()) {
            return parts;
        }
        List<PartResult> all = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<String> readers = tasksReading(assignment.parts().get(i).file());
            all.add(parts.get(i)
                    .withFiles(parts.get(i).files().stream()
                            .map(file -> file.forTasks(Stream.concat(file.tasks().stream(), readers.stream())
                                    .toList()))
                            .toList()));
        }
        all.add(ownPart(submission));
        return all;
    }

    private PartResult ownPart(Submission submission) {
        List<Note> notes = new ArrayList<>();
        List<MarkedFile> files = new ArrayList<>();
        // With no checks to tell work from other files, a person must look at whatever was handed in.
        boolean submitted = assignment.parts().isEmpty() && !submission.files().isEmpty();
        for (String wanted : readsEverything() ? List.of("") : ownFiles) {
            List<SubmittedFile> found = submission.files().stream()
                    .filter(file -> wanted.isEmpty() ? wants(file.path()) : hasNameOf(file.path(), wanted))
                    .toList();
            submitted |= !found.isEmpty();
            if (found.isEmpty() && !wanted.isEmpty()) {
                notes.add(Note.of(Note.Kind.MISSING, "`" + wanted + "`" + TaskResult.NOT_FOUND));
            }
            for (SubmittedFile file : found) {
                textOf(file)
                        .ifPresentOrElse(
                                text -> files.add(new MarkedFile(
                                        file.path(),
                                        text,
                                        (int) text.lines().count(),
                                        tasksReading(wanted),
                                        List.of())),
                                () -> notes.add(Note.of(
                                                Note.Kind.INFO,
                                                "`" + file.path()
                                                        + "` was handed in. It is not plain text, or is large, so the report does not show it.")
                                        .withDetail(MarkedFile.DIGEST + Digest.sha256sum(file.content()))));
            }
        }
        List<TaskResult> tasks = assignment.manualTasks().stream()
                .map(task -> unmarked(task, assignment.mode()))
                .toList();
        return new PartResult(submitted, notes, tasks, List.of(), files);
    }

    private boolean readsEverything() {
        return assignment.parts().isEmpty() && ownFiles.isEmpty();
    }

    private List<String> tasksReading(String file) {
        return assignment.manualTasks().stream()
                .filter(task -> task.file().isEmpty() || task.file().equals(file))
                .map(ManualTask::id)
                .toList();
    }

    private static Optional<String> textOf(SubmittedFile file) {
        return Optional.of(file)
                .filter(each -> each.kind() == SubmittedFile.Kind.SOURCE && !FileKinds.isDocument(each.path()))
                .map(each -> SubmittedFile.codeIn(
                        each.path(), DecodedText.of(each.content()).text()))
                .filter(text -> text.indexOf('\0') < 0);
    }

    private static boolean hasNameOf(String path, String wanted) {
        return path.substring(path.lastIndexOf('/') + 1)
                .equalsIgnoreCase(wanted.substring(wanted.lastIndexOf('/') + 1));
    }
}
