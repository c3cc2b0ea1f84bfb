package marker.course.deadline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.Intake;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.download.DownloadedWork;
import marker.course.download.OpenDownloads;
import marker.course.git.RemoteAddress;
import marker.course.git.Tip;
import marker.course.github.GitHub;
import marker.course.gradebook.Identities;
import marker.course.hand.Marking;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.report.Report;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.engine.Marker;
import marker.engine.result.Note;
import marker.engine.result.SchemeSummary;
import org.jspecify.annotations.Nullable;

/** One assignment of a course, with each student's work as it stood at their deadlines. */
final class DeadlineIntake implements Intake, AutoCloseable {
    private final Course course;
    private final CourseAssignment assignment;
    private final Marker marker;
    private final SchemeSummary scheme;
    private final Members members;
    private final Timetable timetable;
    private final RepositoryInspector inspector;
    private final Ledger ledger;
    private final @Nullable OpenDownloads downloads;
    private final HeldBack heldBack;
    private final Set<String> doubtful = new ConcurrentSkipListSet<>();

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
        this.ledger = ledger;
        this.downloads = members.downloads().map(DownloadedWork::open).orElse(null);
        this.heldBack = new HeldBack(ledger, scheme.assignment(), members, timetable);
    }

    /** Says so if the work is still to be downloaded. Once the deadline has passed, that is a {@link BadInputException}. */
    Optional<String> awaited() {
        Optional<String> lack = members.downloads()
                .flatMap(DownloadedWork::lacking)
                .map(file -> "`" + id() + "` cannot be marked, because " + file + " does not exist");
        if (lack.isPresent()
                && timetable.withoutExtensions().stream()
                        .noneMatch(due -> due.cutoff().isAfter(ledger.clock().instant()))) {
            throw new BadInputException(
                    lack.get() + ". Save the download there, or correct the path in " + course.file() + ".");
        }
        return lack.map(text -> text + " yet.");
    }

    /** Keeps what else the students are known by, for the gradebook. */
    void recordIdentities() {
        Identities.record(
                ledger, assignment, members.all().stream().map(Member::entry).toList());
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
        return timetable.openUntil(ledger.clock().instant());
    }

    @Override
    public List<String> warnings() {
        List<String> provisional = openUntil().stream()
                .map(end -> "Work can still be " + (assignment.enrolment().usesGit() ? "pushed" : "handed in")
                        + " until " + Times.show(end, course.zone()) + ", so marks may change. Mark again after that.")
                .toList();
        List<String> released = heldBack.warning(course.zone()).stream().toList();
        return Stream.of(
                        released,
                        members.warnings(),
                        timetable.warnings(),
                        untimed(),
                        inspector.warnings(),
                        provisional)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Assessment assess(StudentId student, Marking marking) throws IOException, InterruptedException {
        Member member = members.get(student);
        List<Due> own = timetable.of(member);
        // Taken before the look, so that a deadline which passes meanwhile is not judged on what came before it.
        Instant now = ledger.clock().instant();
        // With no deadline, the work counts as it is now.
        List<Due> dues = own.isEmpty()
                ? List.of(new Due(scheme.taskIds(), now.atZone(course.zone()), false, Duration.ZERO, null, 0))
                : own;
        Attempts attempts = new Attempts(marker::wants, marking);
        List<Note> remarks = new ArrayList<>();
        List<DeadlinePart> parts = new ArrayList<>();
        if (downloads != null) {
            DownloadAttempts handedIn = new DownloadAttempts(timetable, member, downloads, attempts, now);
            for (Due due : dues) {
                parts.add(
                        own.isEmpty()
                                ? handedIn.newest(due)
                                : handedIn.decide(due, due.equals(dues.get(dues.size() - 1))));
            }
            if (handedIn.lacksATime()) {
                doubtful.add(student.toString());
            }
        } else if (hasNoRepositoryYet(member)) {
            for (Due due : dues) {
                parts.add(nothingFor(due, attempts, own.isEmpty() ? "" : " " + DeadlineWording.deadline(due, now)));
            }
        } else {
            parts.addAll(fromRepository(member, dues, !own.isEmpty(), attempts, now, remarks::add));
        }
        Report report = DeadlinePart.report(scheme, student, parts, remarks)
                .withDeadlines(
                        own.isEmpty()
                                ? List.of()
                                : parts.stream().map(DeadlinePart::data).toList(),
                        member.group().stream().map(StudentId::text).toList());
        Digest work = new Digest();
        parts.forEach(part -> work.add(part.attempt().work()));
        return new Assessment(report, member.repository().orElse(null), work.hex());
    }

    private List<String> untimed() {
        return doubtful.isEmpty()
                ? List.of()
                : List.of(
                        "The time of handing in is missing or doubtful for " + Reasons.some(doubtful)
                                + ". Their reports say why. Give the times with the key `times` or with `marker override --handed-in`, then mark again.");
    }

    /** Closes the downloads that it has opened. */
    @Override
    public void close() {
        if (downloads != null) {
            downloads.close();
        }
    }

    /** An upload's repository is made with the first upload. If one is on record, a missing repository is an error. */
    private boolean hasNoRepositoryYet(Member member) {
        if (!isUploaded()) {
            return assignment.enrolment().distributed() && !member.hasRepository();
        }
        RemoteAddress address = member.address();
        return !Files.exists(Path.of(address.toString()))
                && ledger.pushes().of(address.key()).stream().allMatch(push -> push.commit() == null);
    }

    private DeadlinePart nothingFor(Due due, Attempts attempts, String deadline)
            throws IOException, InterruptedException {
        Attempt nothing = attempts.nothing(due);
        Note why = isUploaded()
                ? Note.of(Note.Kind.MISSING, "Nothing was uploaded." + deadline)
                : Note.of(
                                Note.Kind.MISSING,
                                "No repository has been made for this student, so there is nothing to mark." + deadline)
                        .forStaff();
        return new DeadlinePart(nothing, nothing.data(null, !isUploaded()), List.of(why));
    }

    private List<DeadlinePart> fromRepository(
            Member member, List<Due> dues, boolean hasDeadline, Attempts attempts, Instant now, Consumer<Note> remarks)
            throws IOException, InterruptedException {
        Instant closed = hasDeadline
                ? dues.stream().map(Due::closes).max(Comparator.naturalOrder()).orElseThrow()
                : now;
        RepositoryRecord repository = inspector.of(member.address(), assignment.branch(), closed);
        CommitAttempts commits = new CommitAttempts(repository, assignment.folder(), attempts, now);
        Tip tip = repository.tip();
        List<DeadlinePart> parts = new ArrayList<>();
        for (Due due : dues) {
            Optional<StaffDecision> ruling =
                    ledger.decisions().chosenCommit(id(), member.id().text(), due.tasks());
            Attempts.Verdict verdict;
            if (ruling.isPresent()) {
                verdict = commits.only(due, ChosenCommit.byStaff(ruling.get().commit()));
            } else {
                verdict = hasDeadline
                        ? commits.decide(due)
                        : commits.only(due, ChosenCommit.untimed(tip == null ? null : tip.commit()));
            }
            attempts.counts(verdict.counted());
            DeadlineNotes notes = new DeadlineNotes(verdict, repository, isUploaded());
            parts.add(new DeadlinePart(
                    verdict.counted(),
                    notes.data(),
                    hasDeadline || ruling.isPresent() ? notes.notes(ruling, now) : List.of()));
        }
        if (tip != null && tip.note() != null) {
            remarks.accept(tip.note());
        }
        MarkingException failure = repository.failure();
        if (failure != null) {
            if (parts.stream().allMatch(part -> part.data().commit() == null)) {
                throw failure;
            }
            remarks.accept(Note.of(
                            Note.Kind.INFO,
                            "The repository cannot be reached now, so the marker's own copy of it was marked. "
                                    + Reasons.of(failure))
                    .forStaff());
        }
        return parts;
    }

    private boolean isUploaded() {
        return assignment.enrolment().uploads() != null;
    }
}
