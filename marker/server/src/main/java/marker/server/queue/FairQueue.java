package marker.server.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import marker.common.Threads;
import marker.course.text.Reasons;
import marker.server.store.Job;
import marker.server.support.Log;
import marker.server.support.Loop;

/**
 * Decides whose job runs. A repository has one job running at most, and one waiting for each assignment; the more time
 * it has had lately, the further back it starts. A job that runs long moves to a slow lane with places of its own.
 */
public final class FairQueue implements AutoCloseable {
    /** Each second of marking time that a repository has had lately puts it this many seconds back in the line. */
    private static final int SETBACK = 4;
    /** Nobody is watching for a job that no webhook asked for. */
    private static final Duration UNASKED_SETBACK = Duration.ofMinutes(10);

    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(30);

    private final int places;
    private final Work work;
    private final Log log;
    private final Usage usage;
    private final Map<List<String>, Waiting> waiting = new HashMap<>();
    private final Map<String, Turn> running = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("feedback"));
    private final Loop dispatcher;
    private boolean closed;

    /** What the queue has done with a job. */
    public interface Work {
        /** Records the outcome, unless the turn is cut short. */
        void run(Job job, Turn turn);

        void replaced(Job job);

        /** When the ration lets it start. */
        Instant earliest(Job job, Instant now);
    }

    public enum Stage {
        RUNNING,
        RUNNING_SLOWLY,
        WAITING,
        WAITING_FOR_THE_SLOW_LANE,
        RATIONED
    }

    /** A job, and where it stands. Only a rationed one has a {@code notBefore} in the future. */
    public record Place(Job job, Stage stage, Instant notBefore) {}

    private record Waiting(Job job, Instant rank, Instant notBefore, boolean slow) {}

    /** Each lane has {@code places}. No job counts as slow before {@code leastPatience} has passed. */
    public FairQueue(int places, Duration leastPatience, Work work, Log log) {
        this.places = places;
        this.work = work;
        this.log = log;
        this.usage = new Usage(leastPatience);
        this.dispatcher = new Loop("queue", log, this::dispatch);
    }

    public void start() {
        dispatcher.start();
    }

    /** The job takes the place of the repository's waiting one for the same assignment. */
    public synchronized void add(Job job) {
        Instant now = Instant.now();
        Instant rank = job.cause() == Job.Cause.WEBHOOK ? now : now.plus(UNASKED_SETBACK);
        Waiting older = waiting.get(key(job));
        if (older != null && older.job().id() != job.id()) {
            work.replaced(older.job());
        }
        rank = older != null && older.rank().isBefore(rank) ? older.rank() : rank;
        waiting.put(key(job), new Waiting(job, rank, Instant.MIN, false));
        dispatcher.wake();
    }

    /** For a job that a sweep made, once its webhook has come after all. */
    public synchronized void hurry(Job job) {
        Instant now = Instant.now();
        waiting.computeIfPresent(
                key(job),
                (key, it) -> it.rank().isAfter(now) ? new Waiting(it.job(), now, it.notBefore(), it.slow()) : it);
    }

    /** Asks afresh when each job may start. */
    public synchronized void rationChanged() {
        waiting.replaceAll((key, it) -> new Waiting(it.job(), it.rank(), Instant.MIN, it.slow()));
    }

    /** The running jobs, then the waiting ones in their order. */
    public synchronized List<Place> places() {
        Instant now = Instant.now();
        List<Place> all = new ArrayList<>();
        running.values()
                .forEach(turn ->
                        all.add(new Place(turn.job(), turn.isSlow() ? Stage.RUNNING_SLOWLY : Stage.RUNNING, now)));
        for (Waiting each : inOrder(now)) {
            Stage stage = each.slow() ? Stage.WAITING_FOR_THE_SLOW_LANE : Stage.WAITING;
            all.add(new Place(each.job(), each.notBefore().isAfter(now) ? Stage.RATIONED : stage, each.notBefore()));
        }
        return all;
    }

    public synchronized int waitingCount() {
        return waiting.size();
    }

    public synchronized int runningCount() {
        return running.size();
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            running.values().forEach(turn -> turn.end(Turn.Ending.STOPPED));
        }
        dispatcher.close();
        threads.shutdown();
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Duration dispatch() {
        Instant now = Instant.now();
        for (Turn turn : running.values()) {
            Waiting newer = waiting.get(key(turn.job()));
            if (newer != null
                    && isOverdue(turn)
                    && !newer.job().commit().equals(turn.job().commit())) {
                turn.end(Turn.Ending.REPLACED);
            }
        }
        for (Waiting next : inOrder(now)) {
            if (closed
                    || running.containsKey(next.job().repository())
                    || next.notBefore().isAfter(now)) {
                continue;
            }
            Optional<Turn> overdue = running.values().stream()
                    .filter(turn -> !turn.isSlow() && turn.ending() == null && isOverdue(turn))
                    .max(Comparator.comparing(Turn::age));
            boolean free = inLane(next.slow()) < places;
            if ((free || (!next.slow() && overdue.isPresent())) && !isRationed(next, now)) {
                overdue.filter(turn -> !free).ifPresent(this::makeWay);
                begin(next);
            }
        }
        return TICK;
    }

    private boolean isRationed(Waiting next, Instant now) {
        Instant earliest = work.earliest(next.job(), now);
        waiting.put(key(next.job()), new Waiting(next.job(), next.rank(), earliest, next.slow()));
        return earliest.isAfter(now);
    }

    private void makeWay(Turn turn) {
        if (inLane(true) < places) {
            turn.moveToSlowLane();
        } else {
            turn.end(Turn.Ending.SET_ASIDE);
        }
    }

    private void begin(Waiting next) {
        Turn turn = new Turn(next.job(), next.slow());
        waiting.remove(key(next.job()));
        running.put(next.job().repository(), turn);
        threads.execute(() -> {
            boolean failed = true;
            try {
                work.run(turn.job(), turn);
                failed = false;
            } catch (RuntimeException e) {
                log.warn("The feedback on " + turn.job().repository() + " could not be stored: " + Reasons.of(e));
            } finally {
                finish(turn, next.rank(), failed);
            }
        });
    }

    private synchronized void finish(Turn turn, Instant rank, boolean failed) {
        Job job = turn.job();
        Instant now = Instant.now();
        running.remove(job.repository());
        usage.charge(job.repository(), turn.age(), now);
        if (turn.isTypical()) {
            usage.sample(job.assignment(), turn.age());
        }
        if (!closed && (failed || turn.ending() != null)) {
            Waiting again = new Waiting(job, rank, failed ? now.plus(AFTER_A_FAILURE) : Instant.MIN, !failed);
            if (waiting.putIfAbsent(key(job), again) != null) {
                work.replaced(job);
            }
        }
        dispatcher.wake();
    }

    private boolean isOverdue(Turn turn) {
        return turn.age().compareTo(usage.patience(turn.job().assignment())) > 0;
    }

    private long inLane(boolean slow) {
        return running.values().stream()
                .filter(turn -> turn.isSlow() == slow && turn.ending() == null)
                .count();
    }

    private List<Waiting> inOrder(Instant now) {
        Map<Long, Instant> ranks = new HashMap<>();
        waiting.values()
                .forEach(each -> ranks.put(
                        each.job().id(),
                        each.rank().plus(usage.of(each.job().repository(), now).multipliedBy(SETBACK))));
        return waiting.values().stream()
                .sorted(Comparator.comparing(
                                (Waiting each) -> ranks.getOrDefault(each.job().id(), now))
                        .thenComparing(each -> each.job().id()))
                .toList();
    }

    private static List<String> key(Job job) {
        return List.of(job.repository(), job.assignment());
    }
}
