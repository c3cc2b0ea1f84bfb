package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.Intake;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.Tip;
import marker.course.github.GitHub;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.engine.Marker;
import marker.engine.result.MarkedFile;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.jspecify.annotations.Nullable;

/** One assignment of a course, with each student's work as it stood at their deadlines. */
final class DeadlineIntake implements Intake {
    private final Course course;
    private final CourseAssignment assignment;
    private final Marker marker;
    private final SchemeSummary scheme;
    private final Members members;
    private final Timetable timetable;
    private final RepositoryInspector inspector;
    private final Decisions decisions;
    private final Clock clock;
    private final HeldBack heldBack;

    /** What one deadline adds to a report. */
    private record DeadlinePart(Attempt attempt, ReportDeadline data, List<Note> explanation) {}

    DeadlineIntake(
            Course course,
            CourseAssignment assignment,
            Marker marker,
            GitHub github,
            RepositoryInspector inspector,
            Ledger ledger) {
        this.course = course;
        this.assignment = assignment;
        this.marker = marker;
        this.scheme = marker.scheme();
        this.members = Members.of(assignment, scheme.assignment(), github, ledger);
        this.timetable = Timetable.of(course, assignment, scheme.taskIds(), members, ledger);
        this.inspector = inspector;
        this.decisions = ledger.decisions();
        this.clock = ledger.clock();
        this.heldBack = new HeldBack(ledger, scheme.assignment(), members, timetable);
    }

    String id() {
        return scheme.assignment();
    }

    @Override
    public List<StudentId> students() {
        return members.all().stream().map(Member::id).toList();
    }

    @Override
    public Names names() {
        return members.names();
    }

    @Override
    public Optional<String> repositoryOf(StudentId student) {
        return members.get(student).repository();
    }

    @Override
    public boolean isTheirs(StudentId student, @Nullable String repository) {
        return members.isTheirs(student, repository);
    }

    @Override
    public Optional<Path> courseFile() {
        return Optional.of(course.file());
    }

    @Override
    public Optional<Instant> openUntil() {
        return timetable.openUntil(clock.instant());
    }

    @Override
    public List<String> warnings() {
        List<String> provisional = openUntil().stream()
                .map(end -> "Work can still be " + (isUploaded() ? "handed in" : "pushed") + " until "
                        + Times.show(end, course.zone()) + ", so marks may change. Mark again after that.")
                .toList();
        List<String> released = heldBack.warning(course.zone()).stream().toList();
        return Stream.of(released, members.warnings(), timetable.warnings(), inspector.warnings(), provisional)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Assessment assess(StudentId student, Marking marking) throws IOException, InterruptedException {
        Member member = members.get(student);
        List<Due> dues = timetable.of(member);
        // Taken before the look, so that a deadline which passes meanwhile is not judged on what came before it.
        Instant now = clock.instant();
        Instant closed =
                dues.stream().map(Due::closes).max(Comparator.naturalOrder()).orElse(now);
        RepositoryRecord repository = inspector.of(member.address(), assignment.branch(), closed);
        Attempts attempts = new Attempts(repository, assignment.folder(), marker::wants, marking, now);
        List<DeadlinePart> parts = new ArrayList<>();
        for (Due due : dues) {
            parts.add(partFor(student, due, repository, attempts, now));
        }
        if (dues.isEmpty()) {
            parts.add(newestWork(student, repository, attempts, now));
        }
        MarkingException failure = repository.failure();
        if (failure != null && parts.stream().allMatch(part -> part.data().commit() == null)) {
            throw failure;
        }
        Report report = report(student, repository, parts)
                .withDeadlines(
                        dues.isEmpty()
                                ? List.of()
                                : parts.stream().map(DeadlinePart::data).toList(),
                        member.group().stream().map(StudentId::text).toList());
        Digest work = new Digest();
        parts.forEach(part -> work.add(part.attempt().work()));
        return new Assessment(report, member.address().key(), work.hex());
    }

    private boolean isUploaded() {
        return assignment.enrolment().uploads() != null;
    }

    private DeadlinePart partFor(
            StudentId student, Due due, RepositoryRecord repository, Attempts attempts, Instant now)
            throws IOException, InterruptedException {
        Optional<StaffDecision> ruling = decisions.chosenCommit(id(), student.text(), due.tasks());
        Attempts.Verdict verdict = ruling.isPresent()
                ? attempts.only(due, ChosenCommit.byStaff(ruling.get().commit()))
                : attempts.decide(due);
        attempts.counts(verdict.counted());
        DeadlineNotes explanation = new DeadlineNotes(verdict, repository, isUploaded());
        return new DeadlinePart(verdict.counted(), explanation.data(), explanation.notes(ruling, now));
    }

    /** With no deadline, the branch counts as it is now. */
    private DeadlinePart newestWork(StudentId student, RepositoryRecord repository, Attempts attempts, Instant now)
            throws IOException, InterruptedException {
        List<String> tasks = scheme.taskIds();
        Due due = new Due(tasks, now.atZone(course.zone()), false, Duration.ZERO, null, 0);
        if (decisions.chosenCommit(id(), student.text(), tasks).isPresent()) {
            return partFor(student, due, repository, attempts, now);
        }
        Tip tip = repository.tip();
        Attempts.Verdict verdict = attempts.only(due, ChosenCommit.untimed(tip == null ? null : tip.commit()));
        return new DeadlinePart(
                verdict.counted(), new DeadlineNotes(verdict, repository, isUploaded()).data(), List.of());
    }

    private Report report(StudentId student, RepositoryRecord repository, List<DeadlinePart> parts) {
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
                merged(parts, DeadlineIntake::notesOnWork),
                scheme.tasks().stream()
                        .map(task -> requireNonNull(tasks.get(task.id())))
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.attempt().deductions().stream())
                        .toList(),
                MarkedFile.merged(parts.stream().flatMap(part -> part.attempt().files().stream())));
        List<Note> notes = new ArrayList<>(merged(parts, DeadlinePart::explanation));
        if (repository.tip() != null && repository.tip().note() != null) {
            notes.add(repository.tip().note());
        }
        if (repository.failure() != null) {
            notes.add(Note.of(
                            Note.Kind.INFO,
                            "The repository cannot be reached now, so the marker's own copy of it was marked. "
                                    + Reasons.of(repository.failure()))
                    .forStaff());
        }
        String commit = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.data().commit()))
                .reduce((earlier, later) -> later)
                .orElse(null);
        return Report.of(student.text(), commit, notes, whole);
    }

    /** With no commit, that its files are missing goes without saying. */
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
