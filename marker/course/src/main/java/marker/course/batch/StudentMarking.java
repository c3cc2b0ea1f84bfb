package marker.course.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import marker.course.report.Report;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.text.Reasons;
import marker.engine.Marker;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import marker.engine.support.MarkingException;

/** Takes one student from their source to their reports. Several threads share it. */
final class StudentMarking {
    private final Marker marker;
    private final OutputFolder out;
    private final ResultCache cache;
    private final boolean useCache;
    private final Semaphore jobs;
    private final AtomicInteger fromCache = new AtomicInteger();
    private volatile boolean stopped;

    StudentMarking(Marker marker, OutputFolder out, int jobs, boolean useCache) {
        this.marker = marker;
        this.out = out;
        this.cache = new ResultCache(out.cache(), marker.fingerprint());
        this.useCache = useCache;
        this.jobs = new Semaphore(jobs, true);
    }

    StudentRow mark(Student student) throws InterruptedException {
        Report report = attempt(student);
        forgetInterrupt();
        if (stopped) {
            // A run that is being stopped makes errors that are nobody's to keep.
            throw new InterruptedException();
        }
        StudentId id = student.id();
        try {
            report = orEarlierMark(id, report);
            out.write(id, report);
            return StudentRow.of(id, report);
        } catch (IOException | RuntimeException e) {
            return unwritten(
                    id, "The report could not be written (" + Reasons.of(e) + "). Put that right, then mark again.");
        }
    }

    /** From now on no report is written. */
    void stop() {
        stopped = true;
    }

    int fromCache() {
        return fromCache.get();
    }

    private Report attempt(Student student) throws InterruptedException {
        Snapshot snapshot = Snapshot.of(new Submission(List.of()));
        Result result;
        try {
            snapshot = student.source().read(marker::wants);
            forgetInterrupt();
            result = resultFor(snapshot.submission());
        } catch (MarkingException e) {
            result = marker.error(Reasons.of(e));
        } catch (IOException | UncheckedIOException e) {
            result = marker.error("The submission could not be read (" + Reasons.of(e) + ").");
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            result = marker.error("The marker failed on this submission (" + Reasons.of(e) + ").");
        }
        return Report.of(student.id().text(), snapshot.commit(), snapshot.notes(), result);
    }

    /** JGit ends a silent connection by interrupting its thread. That must not pass for the end of the run. */
    private void forgetInterrupt() {
        if (Thread.interrupted() && stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private Result resultFor(Submission submission) throws InterruptedException {
        Optional<Result> known = useCache ? cache.find(submission) : Optional.empty();
        if (known.isPresent()) {
            fromCache.incrementAndGet();
            return known.get();
        }
        Result result;
        jobs.acquire();
        try {
            result = marker.mark(submission);
        } finally {
            jobs.release();
        }
        cache.keep(submission, result);
        return result;
    }

    /** An error never replaces a mark. It does replace `no-submission`, whose zero may no longer be true. */
    private Report orEarlierMark(StudentId id, Report report) throws IOException {
        String failure = report.failure();
        if (failure == null) {
            return report;
        }
        return out.earlierReport(id)
                .filter(earlier -> earlier.status() == Status.MARKED)
                .map(earlier -> earlier.withLatestError(failure))
                .orElse(report);
    }

    private StudentRow unwritten(StudentId id, String reason) {
        Report error = Report.of(id.text(), null, List.of(), marker.error(reason));
        try {
            return StudentRow.of(id, orEarlierMark(id, error));
        } catch (IOException e) {
            return StudentRow.of(id, error);
        }
    }
}
