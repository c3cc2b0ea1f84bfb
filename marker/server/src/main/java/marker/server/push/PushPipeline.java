package marker.server.push;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import marker.course.ledger.Push;
import marker.server.hook.PushEvent;
import marker.server.queue.FairQueue;
import marker.server.queue.JobRun;
import marker.server.records.Records;
import marker.server.store.Job;
import marker.server.support.Backoff;
import marker.server.support.Monitor;
import marker.server.watch.CourseInForce;

/**
 * A push's way through the server, from its webhook to the status on its commit. The numbered methods are its steps, in
 * order. Each step stores what it did before the next begins, so a restart loses nothing.
 */
public final class PushPipeline implements AutoCloseable {
    private static final Duration WEBHOOK_DELAY = Duration.ofSeconds(10);
    private static final Duration BEFORE_MARKING_AGAIN = Duration.ofSeconds(15);
    private static final Duration LONGEST_FETCH_RETRY = Duration.ofMinutes(2);

    private final Records records;
    private final PushReceiver receiver;
    private final FetchScheduler fetches;
    private final BranchReconciler reconciler;
    private final JobPlanner planner;
    private final FairQueue queue;
    private final FeedbackMarker feedback;
    private final StatusPoster poster;
    private final Map<String, Integer> failedFetches = new ConcurrentHashMap<>();

    public PushPipeline(
            Supplier<CourseInForce> course, Records records, Settings settings, Monitor monitor, Clock clock) {
        this.records = records;
        receiver = new PushReceiver(course, records, monitor.log(), clock);
        fetches = new FetchScheduler(course, this::fetch, this::retryFetch, monitor, clock);
        reconciler = new BranchReconciler(course, records, monitor.log());
        planner = new JobPlanner(records.store().jobs(), this::enqueue, this::hurry, clock);
        queue = new FairQueue(settings.jobs(), settings.minimumSlowAfter(), new QueuedWork(), monitor.log(), clock);
        feedback = new FeedbackMarker(course, records, settings.cacheFolder(), monitor, clock);
        poster = new StatusPoster(course, records, settings.publicAddress(), monitor, clock);
        monitor.metrics().gauge("marker_jobs_waiting", "Feedback jobs in the queue.", queue::waitingCount);
        monitor.metrics().gauge("marker_jobs_running", "Feedback jobs being marked.", queue::runningCount);
        monitor.metrics().gauge("marker_fetches_waiting", "Repositories still to be looked at.", fetches::backlog);
    }

    /** The public address is where the links on commits lead. */
    public record Settings(int jobs, Duration minimumSlowAfter, Path cacheFolder, Supplier<String> publicAddress) {}

    /** Step 1, on a web thread: store the push. The webhook is answered when this returns. */
    public PushReceiver.Receipt receive(PushEvent push) {
        return receiver.receive(push, fetches::fetchNow);
    }

    /** Step 1 for an upload, which the ledger has already. */
    public void receiveUpload(Push upload) {
        records.store().inbox().addUpload(upload);
        fetches.fetchNow(upload.repository());
    }

    /** Step 2, on a fetch thread: find the newest push, and plan a job for each assignment that it changed. */
    private void fetch(String repository) throws IOException {
        boolean upToDate = reconciler.reconcile(repository, planner::plan);
        failedFetches.remove(repository);
        if (!upToDate) {
            fetches.fetchAfter(repository, WEBHOOK_DELAY);
        }
    }

    /** If step 2 fails while a push waits, it is tried again. From the second failure on, the student is told. */
    private void retryFetch(String repository) {
        try {
            if (reconciler.hasNewPushes(repository)) {
                int failures = failedFetches.merge(repository, 1, Integer::sum);
                fetches.fetchAfter(repository, Backoff.after(failures, LONGEST_FETCH_RETRY));
                if (failures > 1) {
                    reconciler.forNewestUnfetched(repository, planner::planUnfetched);
                }
            }
        } catch (RuntimeException storeFailed) {
            fetches.fetchAfter(repository, LONGEST_FETCH_RETRY);
        }
    }

    /** Step 3: the job waits in the queue, and "pending" is posted. */
    private void enqueue(Job job) {
        queue.add(job);
        poster.wake();
    }

    /** A job that a sweep planned moves up when its webhook comes after all. */
    private void hurry(Job job) {
        queue.hurry(job);
    }

    /** Step 4, on a feedback thread: mark the job and record its report. Step 5, on the poster's thread: post it. */
    private void markAndPost(Job job, JobRun jobRun) {
        Job.State state = feedback.mark(job, jobRun);
        poster.wake();
        if (state == Job.State.FAILED) {
            // Back to step 2, where the planner decides whether it gets another try.
            fetches.fetchAfter(job.repository(), BEFORE_MARKING_AGAIN);
        }
    }

    /** Takes up whatever an earlier server left undone. */
    public void start() {
        poster.start();
        records.store().jobs().waiting().forEach(queue::add);
        queue.start();
        fetches.start();
        records.store().inbox().repositoriesToExamine().forEach(fetches::fetchNow);
    }

    /** Takes every repository through step 2, in case a webhook was lost. */
    public void sweep() {
        fetches.sweep();
    }

    /** Gives failed jobs, refused posts and failed fetches a fresh start. */
    public void tryEverythingAgain() {
        planner.forgetFailures();
        queue.rationChanged();
        records.store().outbox().retryAll();
        sweep();
    }

    public FairQueue queue() {
        return queue;
    }

    @Override
    public void close() {
        queue.close();
        fetches.close();
        poster.close();
    }

    private final class QueuedWork implements FairQueue.JobHandler {
        @Override
        public void run(Job job, JobRun jobRun) {
            markAndPost(job, jobRun);
        }

        @Override
        public void replaced(Job job) {
            feedback.recordAsReplaced(job);
            poster.wake();
        }

        @Override
        public Instant earliest(Job job, Instant now) {
            return feedback.earliest(job, now);
        }
    }
}
