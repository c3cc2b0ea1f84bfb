package marker.server.records;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.ledger.Ledger;
import marker.course.ledger.Results;
import marker.course.report.Report;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.server.access.LinkRules;
import marker.server.queue.FeedbackLimit;
import marker.server.store.Job;
import marker.server.store.Store;

/** The ledger, which has the pushes and reports, beside the store, which has the jobs. */
public record Records(Ledger ledger, Store store) {
    public LinkRules linkRules() {
        return new LinkRules(ledger, store);
    }

    /** The feedback that a job gave the first of these students to have any. */
    public Optional<Report> reportOf(Job job, List<StudentId> students) {
        return resultOf(job, students).map(entry -> ledger.decisions().applyTo(entry.report()));
    }

    /** One commit may be marked several times, so the job's own result is the last that was there when it ended. */
    private Optional<Results.Entry> resultOf(Job job, List<StudentId> students) {
        return store.jobs()
                .markingEnded(job)
                .flatMap(end -> students.stream()
                        .flatMap(student -> ledger
                                .results()
                                .ofCommit(job.assignment(), student.text(), Mode.FEEDBACK, job.commit(), end)
                                .stream())
                        .min(Comparator.comparing(entry -> entry.at().isAfter(end))));
    }

    /** The latest feedback among jobs given newest first. An error never replaces a mark, but is noted on it. */
    public Optional<Report> latestFeedback(List<Job> history, List<StudentId> students) {
        List<Job> ended = history.stream()
                .filter(job -> job.state() == Job.State.MARKED || job.state() == Job.State.FAILED)
                .toList();
        Optional<Report> latest = ended.stream().findFirst().flatMap(job -> reportOf(job, students));
        String failure = latest.map(Report::failure).orElse(null);
        if (failure == null) {
            return latest;
        }
        Stream<Results.Entry> marked =
                ended.stream().filter(job -> job.mark() != null).flatMap(job -> resultOf(job, students).stream());
        return Results.markKeptDespite(failure, marked)
                .map(entry -> ledger.decisions().applyTo(entry.report()))
                .or(() -> latest);
    }

    /** When the ration lets a job start. */
    public Instant earliest(Job job, FeedbackLimit ration, Instant now) {
        return ration.limits() && job.cause() != Job.Cause.REMARK
                ? ration.next(store.jobs().rationed(job, now.minus(FeedbackLimit.MEMORY)), now)
                : now;
    }
}
