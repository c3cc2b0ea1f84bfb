package marker.server.push;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.course.batch.CohortRun;
import marker.engine.Marker;
import marker.engine.submission.FolderSubmission;
import marker.server.deadline.DeadlineScheduler;
import marker.server.queue.FairQueue;
import marker.server.records.Records;
import marker.server.support.Monitor;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** The stages between a webhook and a result, joined up. */
public final class PushPipeline implements AutoCloseable {
    private final Supplier<CourseInForce> course;
    private final Records records;
    private final Monitor monitor;
    private final FairQueue queue;
    private final JobPlanner planner;
    private final FetchScheduler fetches;
    private final PushReceiver receiver;
    private final DeadlineScheduler deadlines;

    /** {@code announce} is told when the outbox has something new. */
    public PushPipeline(
            Supplier<CourseInForce> course,
            Records records,
            Path out,
            int jobs,
            Duration minimumSlowAfter,
            Runnable announce,
            Monitor monitor) {
        this.course = course;
        this.records = records;
        this.monitor = monitor;
        RetrySchedule retries = new RetrySchedule();
        Path cache = CohortRun.workFolder(out).resolve("feedback");
        queue = new FairQueue(
                jobs,
                minimumSlowAfter,
                new FeedbackMarker(course, records, cache, retries, announce, monitor),
                monitor.log());
        planner = new JobPlanner(records.store().jobs(), queue, announce);
        fetches = new FetchScheduler(
                course, new BranchReconciler(course, records, planner, monitor.log()), retries, monitor);
        receiver = new PushReceiver(course, records, fetches::reconcile, monitor.log());
        deadlines = new DeadlineScheduler(course, records, out, jobs, fetches::sweep, monitor);
        monitor.metrics().gauge("marker_jobs_waiting", "Feedback jobs in the queue.", queue::waitingCount);
        monitor.metrics().gauge("marker_jobs_running", "Feedback jobs being marked.", queue::runningCount);
        monitor.metrics().gauge("marker_fetches_waiting", "Repositories still to be looked at.", fetches::backlog);
    }

    /** Takes up whatever an earlier server left undone. */
    public void start() {
        records.store().jobs().waiting().forEach(queue::add);
        queue.start();
        fetches.start();
        records.store().inbox().repositoriesToExamine().forEach(fetches::reconcile);
        deadlines.startMarking();
        tryEverythingAgain();
    }

    /** Marks each reference, so that the first student does not wait for a cold compiler. */
    public void warmUp() {
        for (ServedAssignment assignment : course.get().assignments()) {
            Marker marker = assignment.scheme().forFeedback();
            try {
                marker.mark(
                        FolderSubmission.read(assignment.scheme().assignment().folder(), marker::wants));
            } catch (IOException | RuntimeException e) {
                monitor.log().warn("The compiler for " + assignment.id() + " stays cold: " + Reasons.of(e));
            }
        }
    }

    /** After a start, an edit, or a word from staff, any of which may have mended what failed. */
    public void tryEverythingAgain() {
        planner.forgetFailures();
        queue.rationChanged();
        deadlines.retryNow();
        records.store().outbox().retryAll();
        fetches.sweep();
    }

    public PushReceiver receiver() {
        return receiver;
    }

    public FairQueue queue() {
        return queue;
    }

    public DeadlineScheduler deadlines() {
        return deadlines;
    }

    @Override
    public void close() {
        queue.close();
        fetches.close();
        deadlines.close();
    }
}
