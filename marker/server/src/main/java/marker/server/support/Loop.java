package marker.server.support;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import marker.common.Reasons;
import marker.common.Threads;

/** A thread that takes one step again and again, and outlives the step's failures. */
public final class Loop implements AutoCloseable {
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(5);
    private static final Duration TO_FINISH = Duration.ofSeconds(3);

    private static final Duration BETWEEN_LOOKS_AT_THE_CLOCK = Duration.ofMillis(50);

    private final Clock clock;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;

    /** The step returns how long to rest before the next. */
    public Loop(String name, Log log, Clock clock, Supplier<Duration> step) {
        this.clock = clock;
        thread = Threads.named(name).newThread(() -> run(name, log, step));
    }

    public void start() {
        thread.start();
    }

    /** Cuts the rest short. */
    public void wake() {
        wakeUps.release();
    }

    /** Lets a short step end by itself, and interrupts a long one. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(TO_FINISH.toMillis());
            thread.interrupt();
            thread.join(TO_FINISH.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** It ends when that much time has really passed, or sooner if the clock jumps past its end. */
    private void rest(Duration time) throws InterruptedException {
        Instant end = clock.instant().plus(time);
        long slice = BETWEEN_LOOKS_AT_THE_CLOCK.toMillis();
        for (long left = time.toMillis(); left > 0 && clock.instant().isBefore(end); left -= slice) {
            if (wakeUps.tryAcquire(Math.min(left, slice), TimeUnit.MILLISECONDS)) {
                break;
            }
        }
        wakeUps.drainPermits();
    }

    private void run(String name, Log log, Supplier<Duration> step) {
        while (!closed) {
            Duration rest = AFTER_A_FAILURE;
            try {
                rest = step.get();
            } catch (RuntimeException | VirtualMachineError e) {
                if (!closed) {
                    log.warn("The " + name + " failed, and will try again: " + Reasons.of(e));
                }
            }
            try {
                rest(rest);
            } catch (InterruptedException ignored) {
                // JGit ends a silent connection by interrupting its thread. Only `closed` ends the loop.
            }
        }
    }
}
