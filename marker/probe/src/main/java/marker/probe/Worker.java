package marker.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;
import org.jspecify.annotations.Nullable;

/** The thread on which submitted code runs, with the stack that its task allows. */
final class Worker extends Thread {
    /** The answer to one request. */
    interface Job {
        /** Gives the value of a request that has just one; null if it has sent its replies itself. */
        @Nullable
        Value run() throws IOException, ReflectiveOperationException, InterruptedException;
    }

    record Load(String className, ClassLoader classes) implements Job {
        @Override
        public Value run() throws ClassNotFoundException {
            Class.forName(className, true, classes);
            return Value.UNIT;
        }
    }

    private final Channel channel;
    private @Nullable Job job;

    Worker(ThreadGroup group, long stackBytes, Job job, ClassLoader classes, Channel channel) {
        super(group, null, "main", stackBytes);
        this.job = job;
        this.channel = channel;
        setContextClassLoader(classes);
    }

    @Override
    public void run() {
        // Student code can read the fields of its own thread.
        Job taken = requireNonNull(job);
        job = null;
        FixedOrder.restartHashCodes();
        try {
            Value value = taken.run();
            if (value != null) {
                answer(value, channel);
            }
        } catch (Throwable thrown) {
            fail(thrown);
        }
        channel.send(new Reply.Done(!strays().isEmpty()));
    }

    /** A value that came about only by catching the error of a withheld definition is no answer. */
    private static void answer(Value value, Channel channel) {
        Fault withheld = Withheld.take();
        channel.send(withheld == null ? new Reply.Returned(value) : new Reply.Failed(withheld, false));
    }

    /** The live threads that submitted code has started. */
    static List<Thread> strays() {
        Thread[] threads = new Thread[64];
        int count = requireNonNull(currentThread().getThreadGroup()).enumerate(threads);
        List<Thread> strays = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (!(threads[i] instanceof Worker)) {
                strays.add(threads[i]);
            }
        }
        return strays;
    }

    private void fail(Throwable thrown) {
        Fault withheld = Withheld.take();
        Fault fault;
        try {
            fault = withheld == null ? Faults.of(thrown) : withheld;
        } catch (Throwable again) {
            // The heap is still full, or the exception's own methods throw.
            boolean full = again instanceof OutOfMemoryError;
            Runtime.getRuntime().halt(full ? Reply.OUT_OF_MEMORY_STATUS : 1);
            return;
        }
        channel.send(new Reply.Failed(fault, false));
    }
}
