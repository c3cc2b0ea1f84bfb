package marker.server.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import marker.course.testing.SkippingClock;
import marker.server.store.Job;
import marker.server.support.Log;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A job's commit is its name here. One whose name starts with "loop" runs until the test ends it. */
class FairQueueTest implements FairQueue.JobHandler {
    private static final Duration NEVER_SLOW = Duration.ofHours(1);
    private static final Duration SOON_SLOW = Duration.ofMillis(50);

    private final List<String> started = new CopyOnWriteArrayList<>();
    private final List<String> finished = new CopyOnWriteArrayList<>();
    private final List<String> replaced = new CopyOnWriteArrayList<>();
    private final Map<String, Instant> rationedUntil = new ConcurrentHashMap<>();
    private final CountDownLatch loopsEnd = new CountDownLatch(1);
    private final SkippingClock clock = new SkippingClock();
    private FairQueue queue;
    private long ids;

    @Override
    public void run(Job job, JobRun jobRun) {
        jobRun.interruptibly(() -> {
                    started.add(job.commit());
                    try {
                        if (job.commit().startsWith("loop")) {
                            loopsEnd.await();
                        }
                    } catch (InterruptedException e) {
                        return "a result that must not be kept";
                    }
                    return job.commit();
                })
                .ifPresent(finished::add);
    }

    @Override
    public void replaced(Job job) {
        replaced.add(job.commit());
    }

    @Override
    public Instant earliest(Job job, Instant now) {
        return rationedUntil.getOrDefault(job.repository(), now);
    }

    private void open(int places, Duration slowAfter) {
        queue = new FairQueue(places, slowAfter, this, new Log(line -> {}, Map.of(), clock), clock);
    }

    private void add(String repository, String name, Job.Cause cause) {
        queue.add(new Job(
                ++ids,
                repository,
                "a",
                name,
                "",
                "",
                cause,
                Job.State.WAITING,
                clock.instant(),
                clock.instant(),
                null,
                null,
                false,
                null));
    }

    private void add(String repository, String name) {
        add(repository, name, Job.Cause.WEBHOOK);
    }

    private static void until(List<String> list, String... names) {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> list.containsAll(List.of(names)));
    }

    @AfterEach
    void close() {
        queue.close();
    }

    @Test
    void aNewerPushTakesTheWaitingOnesPlaceAndASweepGoesLast() {
        open(1, NEVER_SLOW);
        add("swept", "found", Job.Cause.SWEEP);
        add("eager", "old");
        add("other", "only");
        add("eager", "new");
        queue.start();
        until(finished, "found");
        assertThat(finished).containsExactly("new", "only", "found");
        assertThat(replaced).containsExactly("old");
    }

    @Test
    void aFloodTakesOnePlaceAndThenGoesBehindThoseWhoCameLater() {
        open(1, NEVER_SLOW);
        queue.start();
        add("flood", "loop");
        until(started, "loop");
        clock.skip(Duration.ofMinutes(10));
        for (int i = 1; i <= 50; i++) {
            add("flood", "push " + i);
        }
        add("other", "only");
        loopsEnd.countDown();
        until(finished, "push 50");
        assertThat(finished).containsExactly("loop", "only", "push 50");
    }

    @Test
    void nobodyWaitsForEndlessLoopsAndNoLoopIsLost() {
        open(1, SOON_SLOW);
        List.of("loop 1", "loop 2", "loop 3").forEach(name -> add(name, name));
        add("other", "quick");
        queue.start();
        until(finished, "quick");
        assertThat(finished).containsExactly("quick");
        assertThat(queue.entries()).extracting(FairQueue.Entry::stage).containsOnlyOnce(FairQueue.Stage.RUNNING_SLOWLY);

        loopsEnd.countDown();
        until(finished, "loop 1", "loop 2", "loop 3");
        assertThat(finished).hasSize(4);
        assertThat(replaced).isEmpty();
    }

    @Test
    void aFixEndsTheStudentsOwnLoop() {
        open(1, SOON_SLOW);
        queue.start();
        add("student", "loop");
        until(started, "loop");
        add("student", "fix");
        until(finished, "fix");
        assertThat(finished).containsExactly("fix");
        assertThat(replaced).containsExactly("loop");
    }

    @Test
    void aRationedJobHoldsNobodyUp() {
        open(1, NEVER_SLOW);
        rationedUntil.put("rationed", clock.instant().plus(NEVER_SLOW));
        add("rationed", "later");
        add("other", "now");
        queue.start();
        until(finished, "now");
        assertThat(queue.entries()).extracting(FairQueue.Entry::stage).contains(FairQueue.Stage.RATIONED);
        assertThat(started).containsExactly("now");

        rationedUntil.clear();
        queue.rationChanged();
        until(finished, "later");
    }

    @Test
    void aStopKeepsNoResultOfTheWorkThatItCutShort() {
        open(1, NEVER_SLOW);
        queue.start();
        add("student", "loop");
        until(started, "loop");
        queue.close();
        assertThat(finished).isEmpty();
        assertThat(replaced).isEmpty();
    }
}
