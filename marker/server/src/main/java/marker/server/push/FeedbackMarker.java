package marker.server.push;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.course.batch.ResultCache;
import marker.course.ledger.Basis;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.student.Snapshot;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.engine.Marker;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.submission.Submission;
import marker.server.queue.JobRun;
import marker.server.records.Records;
import marker.server.store.Job;
import marker.server.support.Monitor;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/** Marks one job's commit on the visible checks, and records the outcome. */
final class FeedbackMarker {
private final Supplier<CourseInForce> course;
    private final Records records;
    private final Path cacheFolder;
    
    private final Monitor monitor;

    FeedbackMarker(
            Supplier<CourseInForce> course,
            Records records,
            Path cacheFolder,
            
            Monitor monitor) {
        this.course = course;
        this.records = records;
        this.cacheFolder = cacheFolder;
        
        this.monitor = monitor;
    }

    /** Returns the state that the job is left in. One that was cut short is still waiting. */
Job.State mark(Job job, JobRun jobRun) {
        CourseInForce now = course.get();
        AssignedRepository assigned =
                now.assigned(job.repository(), job.assignment()).orElse(null);
        if (assigned == null) {
            recordAsReplaced(job);
return Job.State.REPLACED;
        }
        Marker marker = assigned.assignment().scheme().forFeedback();
        Snapshot snapshot = Snapshot.of(new Submission(List.of()));
        Optional<Result> result;
        try {
            snapshot = now.host()
                    .mirrors()
                    .of(assigned.address())
                    .read(job.commit(), assigned.assignment().setting().folder(), marker::wants);
            result = resultFor(snapshot.submission(), marker, jobRun);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            result = jobRun.interruptibly(() -> marker.error(monitor.log().withoutSecrets(Reasons.of(e))));
        }
        return result.isPresent() ? record(job, assigned, snapshot, result.get()) : Job.State.WAITING;
    }

    void recordAsReplaced(Job job) {
        records.store().jobs().end(job, Job.State.REPLACED, null, null);
        monitor.metrics().job("replaced");
        
    }

    /** When the ration lets the job start. */
Instant earliest(Job job, Instant now) {
        return records.earliest(job, course.get().settings().ration(), now);
    }

    private Optional<Result> resultFor(Submission submission, Marker marker, JobRun jobRun) {
        ResultCache cache = new ResultCache(cacheFolder, marker.checksFingerprint());
        Optional<Result> known = cache.find(submission).map(marker::rescore);
        if (known.isPresent()) {
            return known;
        }
        Optional<Result> fresh = jobRun.interruptibly(() -> marker.mark(submission));
        fresh.ifPresent(result -> cache.keep(submission, result));
        if (fresh.filter(FeedbackMarker::ranToItsEnd).isPresent()) {
            jobRun.countAsTypical();
        }
        return fresh;
    }

    private static boolean ranToItsEnd(Result result) {
        return result.status() == Status.MARKED
                && result.tasks().stream()
                        .flatMap(task -> task.checks().stream())
                        .noneMatch(check -> check.outcome() == Outcome.TIMED_OUT);
    }

    private Job.State record(Job job, AssignedRepository assigned, Snapshot snapshot, Result result) {
        Marker marker = assigned.assignment().scheme().forFeedback();
        Basis basis = new Basis(
                job.repository(),
                marker.fingerprint(),
                marker.checksFingerprint(),
                snapshot.submission().digest());
        String failure = null;
        for (StudentId student : assigned.students()) {
            Report report = Report.of(student.text(), job.commit(), snapshot.notes(), result);
            records.ledger().results().record(report, basis);
            failure = report.failure();
        }
        records.store()
                .jobs()
                .end(
                        job,
                        failure == null ? Job.State.MARKED : Job.State.FAILED,
                        result.status() == Status.MARKED ? result.mark() : null,
                        result.outOf());
        if (course.get().settings().ration().limits()) {
            // A push that came while this one ran was told that it is being marked, and now has to wait.
            records.store().outbox().announceWaitingAgain(job.repository(), job.assignment());
        }
        

        Duration took = Duration.between(job.queuedAt(), Instant.now());
        monitor.metrics().job(ReportJson.word(result.status()));
        monitor.metrics().feedbackAfter(took);
        String subject = "Marking " + job.assignment() + " for " + assigned.names();
        if (failure != null) {
            monitor.failures().reportOn(job.repository(), subject, failure);
            return Job.State.FAILED;
        }
        monitor.failures().clear(subject);
        monitor.log()
                .info("Marked " + job.assignment() + " for " + assigned.names() + " at "
                        + Wording.shortCommit(job.commit())
                        + ": " + Marks.text(result.mark()) + "/" + Marks.text(result.outOf()) + ", after "
                        + took.toMillis() + " ms.");
return Job.State.MARKED;
    }
}
