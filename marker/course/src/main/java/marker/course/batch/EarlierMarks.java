package marker.course.batch;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.Reasons;
import marker.course.hand.StaffMarks;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.ResultInputs;
import marker.course.ledger.Results;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;

/** Weighs a run's results against those on record, so that no mark goes in silence. Several threads share it. */
final class EarlierMarks {
    private static final int MOST_NAMED = 50;

    private final Intake intake;
    private final OutputFolder out;
    private final Ledger ledger;

    record Recorded(Report report, ResultInputs basis) {}

    EarlierMarks(Intake intake, OutputFolder out, Ledger ledger) {
        this.intake = intake;
        this.out = out;
        this.ledger = ledger;
    }

    /** What is to go on record for the student. */
    Recorded weigh(StudentId id, Recorded fresh) throws IOException {
        Report report = fresh.report();
        adoptWrittenReport(id, report.assignment(), report.mode());
        String failure = report.failure();
        if (failure != null) {
            Stream<Results.Entry> own = onRecord(id, report).stream()
                    .filter(result -> intake.isTheirs(id, result.repository()))
                    .map(ledger.results()::entry);
            return Results.markKeptDespite(failure, own)
                    .map(kept -> new Recorded(kept.report(), kept.basis()))
                    .orElse(fresh);
        }
        if (report.status() != Status.NO_SUBMISSION) {
            return withPartsThatHaveGone(id, fresh);
        }
        return lastMarked(onRecord(id, report))
                .map(marked -> new Recorded(report.withNote(vanished(id, marked)), fresh.basis()))
                .orElse(fresh);
    }

    /** The student's written report, if it has a mark that cannot be another's. */
    Optional<Report> written(StudentId id) throws IOException {
        return out.earlierReport(id)
                .filter(report -> report.status().wasChecked())
                .filter(report -> outlines(report.assignment(), report.student(), report.mode()).stream()
                        .allMatch(result -> intake.isTheirs(id, result.repository())));
    }

    /** What staff should be told of those who have earlier results, and are not in this cohort. */
    List<String> warnings(String assignment, Mode mode) throws IOException {
        Set<String> present =
                intake.students().stream().map(StudentId::collisionKey).collect(Collectors.toSet());
        List<StudentId> absent = out.studentsBut(intake.students());
        for (StudentId id : absent) {
            adoptWrittenReport(id, assignment, mode);
        }
        List<String> gone = ledger.results().studentsMarked(assignment, mode).stream()
                .filter(student -> mode == Mode.FINAL && !present.contains(new StudentId(student).collisionKey()))
                .filter(student -> !isSettled(assignment, student))
                .toList();
        List<String> others = absent.stream()
                .filter(id -> !gone.contains(id.text()))
                .map(StudentId::toString)
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!gone.isEmpty()) {
            warnings.add("These students were marked before, but are no longer in this cohort, so they are not in"
                    + " marks.csv: " + withMarks(assignment, gone)
                    + ". Put their submissions back. If a student has left the course, record that with `marker"
                    + " override`.");
        }
        if (!others.isEmpty()) {
            warnings.add("These students are not in this cohort, so they are not in marks.csv: " + Reasons.some(others)
                    + ". Their earlier reports were not changed.");
        }
        return warnings;
    }

    /** The folder may be older than its ledger, and the report that is about to be replaced the only record of a mark. */
    private void adoptWrittenReport(StudentId id, String assignment, Mode mode) throws IOException {
        if (outlines(assignment, id.text(), mode).isEmpty()) {
            out.earlierReport(id)
                    .filter(old -> old.student().equals(id.text())
                            && old.assignment().equals(assignment)
                            && old.mode() == mode)
                    .ifPresent(old -> ledger.results()
                            .record(StaffMarks.removedFrom(old.withoutOverride()), ResultInputs.UNKNOWN));
        }
    }

    /** Newest first. */
    private List<Results.Outline> onRecord(StudentId id, Report next) throws IOException {
        List<Results.Outline> own = outlines(next.assignment(), id.text(), next.mode());
        // The id may have been respelt in the roster.
        return own.isEmpty()
                ? out.earlierReport(id)
                        .map(written -> outlines(next.assignment(), written.student(), next.mode()))
                        .orElse(own)
                : own;
    }

    /** Other work now earns nothing at all, as when the template is put back; or a file that earned marks is not found. */
    private Recorded withPartsThatHaveGone(StudentId id, Recorded fresh) throws IOException {
        Report report = fresh.report();
        boolean isZero = report.tasks().stream().noneMatch(EarlierMarks::hasEarned);
        Set<String> gone = report.tasks().stream()
                .filter(task -> isZero || String.valueOf(task.explanation()).endsWith(TaskResult.NOT_FOUND))
                .map(ReportTask::id)
                .collect(Collectors.toSet());
        if (report.mode() != Mode.FINAL || gone.isEmpty()) {
            return fresh;
        }
        return onRecord(id, report).stream()
                .filter(result -> result.status() == Status.MARKED && intake.isTheirs(id, result.repository()))
                .map(ledger.results()::entry)
                .filter(entry -> !entry.basis().work().equals(fresh.basis().work())
                        && !entry.basis().equals(ResultInputs.UNKNOWN))
                .map(entry -> entry.report().tasks().stream()
                        .filter(task -> gone.contains(task.id()) && hasEarned(task))
                        .map(ReportTask::id)
                        .toList())
                .filter(tasks -> !tasks.isEmpty())
                .findFirst()
                .map(tasks -> Note.of(
                                Note.Kind.INFO,
                                "Earlier work earned marks in " + (tasks.size() == 1 ? "task " : "tasks ")
                                        + String.join(", ", tasks) + ", but the current submission earns none there."
                                        + " Staff should check whether that work was lost.")
                        .forStaff())
                .map(note -> new Recorded(report.withNote(note), fresh.basis()))
                .orElse(fresh);
    }

    private static boolean hasEarned(ReportTask task) {
        return task.mark() != null && task.mark().signum() > 0;
    }

    /** The student reads this too, so it does not give a mark that may be another's. */
    private Note vanished(StudentId id, Results.Entry marked) {
        Report report = marked.report();
        String before = intake.isTheirs(id, marked.basis().repository())
                ? "An earlier run gave " + MarkChange.outcome(report)
                        + (report.commit() == null ? "" : " for commit " + Wording.shortCommit(report.commit()))
                : "An earlier run marked work in another repository";
        return Note.of(Note.Kind.INFO, before + ", and now there is nothing to mark. Staff should check why.")
                .forStaff();
    }

    /** An override from before the student went says nothing of their going. */
    private boolean isSettled(String assignment, String student) {
        Instant lastSeen =
                ledger.runs().lastWith(assignment, Mode.FINAL, student).orElse(Instant.MIN);
        return ledger.decisions().rulings(assignment, student).stream()
                .reduce((earlier, later) -> later)
                .filter(ruling -> ruling.mark() != null && !ruling.at().isBefore(lastSeen))
                .isPresent();
    }

    private String withMarks(String assignment, List<String> students) {
        String first = students.stream()
                .limit(MOST_NAMED)
                .flatMap(student -> lastMarked(outlines(assignment, student, Mode.FINAL)).stream())
                .map(entry -> ledger.decisions().applyTo(entry.report()))
                .map(report -> "`" + new StudentId(report.student()) + "` (" + MarkChange.outcome(report) + ")")
                .collect(joining(", "));
        return students.size() > MOST_NAMED ? first + " and " + (students.size() - MOST_NAMED) + " more" : first;
    }

    private Optional<Results.Entry> lastMarked(List<Results.Outline> newestFirst) {
        return newestFirst.stream()
                .filter(result -> result.status() == Status.MARKED)
                .findFirst()
                .map(ledger.results()::entry);
    }

    private List<Results.Outline> outlines(String assignment, String student, Mode mode) {
        return ledger.results().outlines(assignment, student, mode);
    }
}
