package marker.app.terminal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns Ctrl-C and {@code kill} into an interrupt of one thread. A shutdown hook would race the one that ends the
 * sandboxes, and a student's run that is ended under a server could pass for a crash of their own.
 */
public final class StopSignal {
    private final Thread thread = Thread.currentThread();
    private final AtomicBoolean received = new AtomicBoolean();

    @FunctionalInterface
    public interface Stoppable {
        void run() throws Exception;
    }

    private StopSignal() {}

    /** Runs the work until a signal ends it. The JDK's class for signals is named in text, as javac warns of it. */
    public static void runUntilStopped(Stoppable work) throws Exception {
        StopSignal stop = new StopSignal();
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handler = Class.forName("sun.misc.SignalHandler");
        MethodHandle interrupt = MethodHandles.lookup().bind(stop, "receive", MethodType.methodType(void.class));
        Object onSignal =
                MethodHandleProxies.asInterfaceInstance(handler, MethodHandles.dropArguments(interrupt, 0, signal));
        for (String name : List.of("INT", "TERM", "HUP")) {
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), onSignal);
        }
        try {
            work.run();
        } catch (Exception e) {
            if (!stop.received.get()) {
                throw e;
            }
        } finally {
            stop.received.set(true);
            Thread.interrupted();
        }
    }

    /** Only once, so that a second signal does not cut the tidying up short. */
    void receive() {
        if (!received.getAndSet(true)) {
            thread.interrupt();
        }
    }
}
