package marker.server.push;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.common.Threads;
import marker.server.support.Backoff;
import marker.server.support.Loop;
import marker.server.support.Monitor;
import marker.server.watch.CourseInForce;

/** Has repositories examined: at once after a webhook, and in sweeps, which have threads of their own. */
public final class FetchScheduler implements AutoCloseable {
    private static final Duration WEBHOOK_LAG = Duration.ofSeconds(10);
    private static final Duration LONGEST_RETRY = Duration.ofMinutes(2);

    private final Supplier<CourseInForce> course;
    private final BranchReconciler reconciler;
    private final RetrySchedule retries;
    private final Monitor monitor;
    private final Lane prompt = new Lane("fetch", 8);
    private final Lane sweeping = new Lane("sweep", 3);
    private final Set<String> inHand = new HashSet<>();
    private final Set<String> wantedAgain = new HashSet<>();
    private final Map<String, Integer> failures = new ConcurrentHashMap<>();
    private final Loop timer;
    private volatile Instant latestSweep = Instant.now();
    private volatile boolean running;

    /** A repository is in a lane's line at most once, so a flood of pushes is one look and then one more. */
    private record Lane(ExecutorService threads, Set<String> inLine) {
        Lane(String name, int size) {
            this(Executors.newFixedThreadPool(size, Threads.named(name)), new HashSet<>());
        }
    }

    public FetchScheduler(
            Supplier<CourseInForce> course, BranchReconciler reconciler, RetrySchedule retries, Monitor monitor) {
        this.course = course;
        this.reconciler = reconciler;
        this.retries = retries;
        this.monitor = monitor;
        this.timer = new Loop("sweep", monitor.log(), this::tick);
    }

    public void start() {
        running = true;
        timer.start();
    }

    /** Does nothing before the start or after the stop: the push is in the inbox, and a start looks there. */
    public void reconcile(String repository) {
        submit(prompt, repository);
    }

    public void sweep() {
        latestSweep = Instant.now();
        Set<String> repositories = course.get().repositories();
        monitor.failures().keepOnlyThoseOn(repositories);
        repositories.forEach(repository -> submit(sweeping, repository));
    }

    public synchronized int backlog() {
        return prompt.inLine().size() + sweeping.inLine().size() + inHand.size();
    }

    @Override
    public void close() {
        synchronized (this) {
            running = false;
        }
        timer.close();
        prompt.threads().shutdown();
        sweeping.threads().shutdown();
        try {
            prompt.threads().awaitTermination(3, TimeUnit.SECONDS);
            sweeping.threads().awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration tick() {
        Instant now = Instant.now();
        retries.takeDue(now).forEach(this::reconcile);
        Duration interval = course.get().settings().sweep();
        if (interval != null && now.isAfter(latestSweep.plus(interval))) {
            sweep();
        }
        return Duration.ofMillis(250);
    }

    private synchronized void submit(Lane lane, String repository) {
        if (running && lane.inLine().add(repository)) {
            lane.threads().execute(() -> {
                if (take(lane, repository)) {
                    try {
                        attempt(repository);
                    } finally {
                        putDown(repository);
                    }
                }
            });
        }
    }

    /** No thread waits for a repository that another has in hand, so a slow one never holds more than one. */
    private synchronized boolean take(Lane lane, String repository) {
        lane.inLine().remove(repository);
        boolean taken = inHand.add(repository);
        if (!taken) {
            wantedAgain.add(repository);
        }
        return taken;
    }

    private synchronized void putDown(String repository) {
        inHand.remove(repository);
        if (wantedAgain.remove(repository)) {
            submit(prompt, repository);
        }
    }

    private void attempt(String repository) {
        if (!running) {
            return;
        }
        String subject = "Fetching " + repository;
        try {
            if (!reconciler.reconcile(repository)) {
                retries.add(repository, WEBHOOK_LAG);
            }
            failures.remove(repository);
            monitor.failures().clear(subject);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            // JGit ends a silent connection by interrupting its thread.
            Thread.interrupted();
            if (running) {
                monitor.failures().reportOn(repository, subject, Reasons.of(e));
                retry(repository);
            }
        }
    }

    private void retry(String repository) {
        try {
            if (reconciler.hasNewPushes(repository)) {
                int count = failures.merge(repository, 1, Integer::sum);
                retries.add(repository, Backoff.after(count, LONGEST_RETRY));
                if (count > 1) {
                    reconciler.tellOfFailure(repository);
                }
            }
        } catch (RuntimeException storeFailed) {
            retries.add(repository, LONGEST_RETRY);
        }
    }
}
