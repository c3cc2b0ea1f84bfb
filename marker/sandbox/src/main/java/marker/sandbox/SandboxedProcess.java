package marker.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import marker.common.MarkingException;
import marker.common.Threads;

/** A running program in a sandbox. Nothing that it does can block the caller past a budget. One thread uses it at a time. */
public final class SandboxedProcess implements AutoCloseable {
    private static final long LONGEST_TICK_MILLIS = 100;
    private static final long SHORTEST_TICK_MILLIS = 5;
    private static final int DIAGNOSTIC_BYTES = 4 << 10;

    /** With less than this share of a processor, the host is at fault and there is no verdict. */
    private static final int WORST_SLOWDOWN = 100;

    private final StartedProcess process;
    private final Launch launch;
    private final Meter meter;
    private final Consumer<SandboxedProcess> onClose;
    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(4);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Threads.named("sandbox-writer"));
    private final Thread reader = Threads.named("sandbox-reader").newThread(this::readEvents);
    private final Thread drainer = Threads.named("sandbox-output").newThread(this::drainOutput);
    private final ByteArrayOutputStream diagnostics = new ByteArrayOutputStream();
    private volatile boolean closed;
    private long lastTick = System.nanoTime();

    SandboxedProcess(StartedProcess process, Launch launch, Consumer<SandboxedProcess> onClose) {
        this.process = process;
        this.launch = launch;
        this.onClose = onClose;
        this.meter = new Meter(process.table());
        reader.start();
        drainer.start();
    }

    public void send(byte[] message) {
        writer.execute(() -> {
            try {
                Framing.write(process.input(), message);
            } catch (IOException hasEnded) {
                // The reader reports that.
            }
        });
    }

    /** Says that it is up and has run nothing untrusted. Its start and its exempt threads are then charged to nobody. */
    public void started() {
        meter.exempt(launch.executable().exemptThreads());
    }

    /** Charges the processor time that has not been charged yet. */
    public void settle(Budget budget) {
        budget.charge(meter.takeCpu());
    }

    /** Files are counted only now and then, so it may have passed the limit and not yet been stopped. */
    public boolean hasTooManyFiles() {
        return meter.hasTooManyFiles(launch);
    }

    public Event next(Budget budget) {
        // A test's own limit can be far shorter than a task's.
        Duration tick = Duration.ofMillis(Math.max(
                SHORTEST_TICK_MILLIS,
                Math.min(LONGEST_TICK_MILLIS, budget.limit().toMillis() / 10)));
        long ticksLeft = WORST_SLOWDOWN * budget.limit().plusSeconds(1).dividedBy(tick);
        try {
            while (ticksLeft-- > 0) {
                Event event = events.poll(tick.toMillis(), TimeUnit.MILLISECONDS);
                if (closed) {
                    // The marker is stopping. What the program's end would look like must not become a verdict.
                    throw new MarkingException("Marking was interrupted.");
                }
                if (event != null && !(event instanceof Event.Message)) {
                    process.requireSoundHost();
                    return event;
                }
                if (event != null && System.nanoTime() - lastTick < 2 * tick.toNanos()) {
                    return event;
                }
                Optional<Event> stop = sample(budget, tick, event == null);
                if (event != null && !budget.isSpent() && stop.isEmpty()) {
                    return event;
                } else if (stop.isPresent()) {
                    return stop.get();
                }
            }
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        throw new MarkingException(
                "The machine was too busy to run the code. Mark again when it is quieter, or with fewer --jobs.");
    }

    /** The start of what the program itself printed, which explains a crash. */
    public String diagnostics() {
        try {
            drainer.join(process.isAlive() ? 1 : 1000);
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        return diagnostics.toString(UTF_8).strip();
    }

    /** From now on nothing that happens to it is reported as its own doing. */
    void abandon() {
        closed = true;
    }

    /** Kills the whole tree. */
    @Override
    public void close() {
        abandon();
        process.kill();
        reader.interrupt();
        writer.shutdownNow();
        onClose.accept(this);
    }

    private Optional<Event> sample(Budget budget, Duration tick, boolean waited) {
        lastTick = System.nanoTime();
        Duration cpu = meter.takeCpu();
        boolean idle = waited && cpu.compareTo(tick) < 0 && meter.isIdle();
        budget.charge(idle ? tick : cpu);
        return budget.isSpent()
                ? Optional.of(new Event.OutOfTime())
                : meter.overused(launch).map(Event.Overused::new);
    }

    private void readEvents() {
        try {
            try (InputStream in = process.messages()) {
                for (Optional<byte[]> message = Framing.read(in, launch.maxMessageBytes());
                        message.isPresent();
                        message = Framing.read(in, launch.maxMessageBytes())) {
                    events.put(new Event.Message(message.get()));
                }
                events.put(new Event.Ended(process.waitFor()));
            } catch (IOException e) {
                events.put(new Event.Garbled());
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void drainOutput() {
        byte[] buffer = new byte[DIAGNOSTIC_BYTES];
        try (InputStream in = process.printout()) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                diagnostics.write(buffer, 0, Math.min(length, DIAGNOSTIC_BYTES - diagnostics.size()));
            }
        } catch (IOException hasEnded) {
            // What was read is all there is.
        }
    }
}
