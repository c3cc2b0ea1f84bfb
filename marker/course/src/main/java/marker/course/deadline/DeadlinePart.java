package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.student.StudentId;
import marker.engine.result.MarkedFile;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;

/** What one deadline adds to a report. */
record DeadlinePart(Attempt attempt, ReportDeadline data, List<Note> explanation) {
    /** Puts a student's report together. {@code remarks} are about all their work. */
    static Report report(SchemeSummary scheme, StudentId student, List<DeadlinePart> parts, List<Note> remarks) {
        Map<String, TaskResult> tasks = new HashMap<>();
        parts.forEach(part -> part.attempt().tasks().forEach(task -> tasks.put(task.id(), task)));
        boolean submitted =
                parts.stream().anyMatch(part -> part.attempt().result().status() == Status.MARKED);
        Result whole = new Result(
                scheme.assignment(),
                scheme.title(),
                scheme.mode(),
                parts.get(0).attempt().result().sandbox(),
                submitted ? Status.MARKED : Status.NO_SUBMISSION,
                merged(parts, DeadlinePart::notesOnWork),
                scheme.tasks().stream()
                        .map(task -> requireNonNull(tasks.get(task.id())))
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.attempt().deductions().stream())
                        .toList(),
                MarkedFile.merged(parts.stream().flatMap(part -> part.attempt().files().stream())));
        List<Note> notes = new ArrayList<>(merged(parts, DeadlinePart::explanation));
        notes.addAll(remarks);
        String commit = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.data().commit()))
                .reduce((earlier, later) -> later)
                .orElse(null);
        return Report.of(student.text(), commit, notes, whole);
    }

    /** With no work, that its files are missing goes without saying. */
    private static List<Note> notesOnWork(DeadlinePart part) {
        Attempt attempt = part.attempt();
        return attempt.choice().commit() == null && !part.explanation().isEmpty()
                ? List.of()
                : Stream.concat(attempt.notes().stream(), attempt.result().notes().stream())
                        .toList();
    }

    /** A note that does not hold for every deadline says which tasks it is about. */
    private static List<Note> merged(List<DeadlinePart> parts, Function<DeadlinePart, List<Note>> notesOf) {
        Set<Note> merged = new LinkedHashSet<>();
        for (DeadlinePart part : parts) {
            List<String> tasks = part.data().tasks();
            String about = (tasks.size() == 1 ? "For task " : "For tasks ") + String.join(", ", tasks) + ": ";
            for (Note note : notesOf.apply(part)) {
                merged.add(
                        parts.stream().allMatch(other -> notesOf.apply(other).contains(note))
                                ? note
                                : new Note(
                                        note.kind(),
                                        about + note.message(),
                                        note.file(),
                                        note.line(),
                                        note.column(),
                                        note.sourceLine(),
                                        note.detail(),
                                        note.needsStaff()));
            }
        }
        return List.copyOf(merged);
    }
}
