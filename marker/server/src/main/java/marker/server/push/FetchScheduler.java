package marker.server.push;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.common.Threads;
import marker.server.support.Failures;
import marker.server.support.Loop;
import marker.server.support.Monitor;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/** Decides when each repository is fetched: at once, after a delay, or in a sweep. Sweeps have threads of their own. */
final class FetchScheduler implements AutoCloseable {
    private final Clock clock;
    private final Supplier<CourseInForce> course;
    private final Fetch fetch;
    private final Consumer<String> onFailure;
    private final RetrySchedule retries = new RetrySchedule();
    private final Monitor monitor;
    private final Lane prompt = new Lane("fetch", 8);
    private final Lane sweeping = new Lane("sweep", 3);
    private final Set<String> beingFetched = new HashSet<>();
    private final Set<String> wantedAgain = new HashSet<>();

    private final Loop timer;
    private volatile Instant latestSweep;
    private volatile boolean running;

    /** A repository is in a lane's line at most once, so a flood of pushes is one look and then one more. */
    private record Lane(ExecutorService threads, Set<String> inLine) {
        Lane(String name, int size) {
            this(Executors.newFixedThreadPool(size, Threads.named(name)), new HashSet<>());
        }
    }

    @FunctionalInterface
    interface Fetch {
        void run(String repository) throws IOException;
    }

    FetchScheduler(
            Supplier<CourseInForce> course, Fetch fetch, Consumer<String> onFailure, Monitor monitor, Clock clock) {
        this.clock = clock;
        this.latestSweep = clock.instant();
        this.course = course;
        this.fetch = fetch;
        this.onFailure = onFailure;
        this.monitor = monitor;
        this.timer = new Loop("sweep", monitor.log(), clock, this::tick);
    }

    void start() {
        running = true;
        timer.start();
    }

    /** Does nothing before the start or after the stop: the push is in the inbox, and a start looks there. */
    void fetchNow(String repository) {
        submit(prompt, repository);
    }

    void fetchAfter(String repository, Duration delay) {
        retries.add(repository, clock.instant().plus(delay));
    }

    void sweep() {
        latestSweep = clock.instant();
        CourseInForce now = course.get();
        Set<String> repositories = now.repositories();
        monitor.failures().keepOnlyThoseOn(repositories);
        repositories.stream()
                .filter(repository -> now.assignedAt(repository).stream().anyMatch(AssignedRepository::mayHoldWork))
                .forEach(repository -> submit(sweeping, repository));
    }

    synchronized int backlog() {
        return prompt.inLine().size() + sweeping.inLine().size() + beingFetched.size();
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
        Instant now = clock.instant();
        retries.takeDue(now).forEach(this::fetchNow);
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
                        finish(repository);
                    }
                }
            });
        }
    }

    /** No thread waits for a repository that another is fetching, so a slow one never holds more than one. */
    private synchronized boolean take(Lane lane, String repository) {
        lane.inLine().remove(repository);
        boolean taken = beingFetched.add(repository);
        if (!taken) {
            wantedAgain.add(repository);
        }
        return taken;
    }

    private synchronized void finish(String repository) {
        beingFetched.remove(repository);
        if (wantedAgain.remove(repository)) {
            submit(prompt, repository);
        }
    }

    private void attempt(String repository) {
        if (!running) {
            return;
        }
        String subject = Failures.fetching(repository);
        try {
            fetch.run(repository);
            monitor.failures().clear(subject);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            // JGit ends a silent connection by interrupting its thread.
            Thread.interrupted();
            if (running) {
                monitor.failures().reportOn(repository, subject, Reasons.of(e));
                onFailure.accept(repository);
            }
        }
    }
}
