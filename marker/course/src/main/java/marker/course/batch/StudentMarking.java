package marker.course.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.batch.EarlierMarks.Recorded;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.Results;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;

/** Takes one student from their source to the ledger and their reports. Several threads share it. */
final class StudentMarking {
    private final Marker marker;
    private final Intake intake;
    private final OutputFolder out;
    private final Ledger ledger;
    private final EarlierMarks earlier;
    private final Set<String> unexpectedOverrides = new ConcurrentSkipListSet<>();
    private final CachedMarking cached;
    private final boolean useCache;
    private final Semaphore jobs;

    private final AtomicInteger fromCache = new AtomicInteger();
    private volatile boolean stopped;

    StudentMarking(Marker marker, Intake intake, OutputFolder out, Ledger ledger, int jobs, boolean useCache) {
        this.marker = marker;
        this.intake = intake;
        this.out = out;
        this.ledger = ledger;
        this.earlier = new EarlierMarks(intake, out, ledger);
        this.cached = new CachedMarking(marker, out.cache());
        this.useCache = useCache;
        this.jobs = new Semaphore(jobs, true);
    }

    StudentRow mark(StudentId id) throws InterruptedException {
        Set<String> paths = new ConcurrentSkipListSet<>();
        Recorded attempt = attempt(id, paths);
        // A run that is being stopped makes errors that are nobody's to keep.
        requireRunning();
        try {
            attempt = earlier.weigh(id, attempt);
            ledger.results().record(attempt.report(), attempt.basis(), paths);
            Report report = ledger.decisions().applyTo(attempt.report());
            if (report.override() != null
                    && out.earlierReport(id)
                            .filter(old -> old.override() == null)
                            .isPresent()) {
                unexpectedOverrides.add(id.toString());
            }
            out.write(id, report);
            return StudentRow.of(id, report);
        } catch (IOException | RuntimeException e) {
            return unwritten(id, "The report could not be written (" + Reasons.of(e) + "). Fix that, then mark again.");
        }
    }

    /** How the student's mark would move. Nothing is recorded, but the cache keeps the result for the run that follows. */
    Optional<MarkChange> preview(StudentId id) throws InterruptedException {
        Recorded attempt = attempt(id, new ConcurrentSkipListSet<>());
        requireRunning();
        Report fresh = attempt.report();
        Optional<Results.Entry> before = ledger.results().latest(fresh.assignment(), id.text(), fresh.mode());
        if (before.isEmpty()) {
            return Optional.of(new MarkChange(
                    id.text(),
                    "not marked",
                    MarkChange.outcome(ledger.decisions().applyTo(fresh)),
                    "new in the cohort"));
        }
        if (fresh.failure() != null && before.get().report().status() == Status.MARKED) {
            String kept =
                    MarkChange.outcome(ledger.decisions().applyTo(before.get().report()));
            return Optional.of(
                    new MarkChange(id.text(), kept, kept, "marking fails, so the mark is kept: " + fresh.failure()));
        }
        return ledger.moveBetween(
                before.get(), new Results.Entry(0, ledger.clock().instant(), fresh, attempt.basis()));
    }

    /** From now on no report is written. */
    void stop() {
        stopped = true;
    }

    /** Asked at the end. */
    List<String> warnings(String assignment, Mode mode) throws IOException {
        List<String> warnings = new ArrayList<>(earlier.warnings(assignment, mode));
        if (!unexpectedOverrides.isEmpty()) {
            warnings.add("The ledger has an override that the report did not show, for "
                    + Reasons.some(unexpectedOverrides)
                    + ". That override now counts. If you restored the ledger from a backup and had withdrawn the"
                    + " override, withdraw it again.");
        }
        return warnings;
    }

    int fromCache() {
        return fromCache.get();
    }

    /** Adds to {@code paths} those of the files that staff could choose. */
    private Recorded attempt(StudentId id, Set<String> paths) throws InterruptedException {
        String failure;
        try {
            AtomicBoolean ran = new AtomicBoolean();
            FileChoices choices = new FileChoices(ledger, marker.scheme(), id);
            Intake.Assessment done = intake.assess(id, submission -> {
                FileChoices.offeredBy(submission).forEach(paths::add);
                return resultFor(choices.applyTo(submission), ran);
            });
            if (!ran.get()) {
                fromCache.incrementAndGet();
            }
            return new Recorded(
                    choices.notedIn(done.report()), cached.basis(done.repository(), choices.addedTo(done.work())));
        } catch (MarkingException e) {
            failure = Reasons.of(e);
        } catch (IOException | UncheckedIOException e) {
            failure = "The submission could not be read (" + Reasons.of(e) + ").";
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            failure = "The marker failed on this submission (" + Reasons.of(e) + ").";
        }
        return new Recorded(
                error(id, failure), cached.basis(intake.repositoryOf(id).orElse(null), ""));
    }

    /** JGit ends a silent connection by interrupting its thread. That must not pass for the end of the run. */
    private void requireRunning() throws InterruptedException {
        Thread.interrupted();
        if (stopped) {
            throw new InterruptedException();
        }
    }

    private Result resultFor(Submission submission, AtomicBoolean ran) throws InterruptedException {
        requireRunning();
        Intake.Marking run = work -> {
            ran.set(true);
            return runMarker(work);
        };
        return useCache ? cached.resultFor(submission, run) : cached.afresh(submission, run);
    }

    private Result runMarker(Submission submission) throws InterruptedException {
        Result result;
        jobs.acquire();
        try {
            result = marker.mark(submission);
        } finally {
            jobs.release();
        }
        requireRunning();

        return result;
    }

    private StudentRow unwritten(StudentId id, String reason) {
        Optional<Report> standing;
        try {
            standing = earlier.written(id);
        } catch (IOException | MarkingException e) {
            standing = Optional.empty();
        }
        return StudentRow.of(
                id, standing.map(kept -> kept.withLatestError(reason)).orElseGet(() -> error(id, reason)));
    }

    private Report error(StudentId id, String reason) {
        return Report.of(id.text(), null, List.of(), marker.error(reason));
    }
}
