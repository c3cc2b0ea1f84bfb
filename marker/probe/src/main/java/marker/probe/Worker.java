package marker.probe;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import marker.probe.value.Capture;
import marker.probe.value.Library;
import marker.probe.value.Value;
import marker.probe.wire.Fault;
import marker.probe.wire.Reply;
import marker.probe.wire.Request;
import org.jspecify.annotations.Nullable;

/** The thread on which submitted code runs, with the stack that its task allows. */
final class Worker extends Thread implements Consumer<@Nullable Object> {
    private final Request request;
    private final SubmittedClasses classes;
    private final Library library;
    private final Channel channel;

    Worker(
            ThreadGroup group,
            long stackBytes,
            Request request,
            SubmittedClasses classes,
            Library library,
            Channel channel) {
        super(group, null, "main", stackBytes);
        this.request = request;
        this.classes = classes;
        this.library = library;
        this.channel = channel;
        setContextClassLoader(classes);
    }

    @Override
    public void run() {
        try {
            if (request instanceof Request.Load load) {
                Class.forName(load.className(), true, classes);
                answer(Value.UNIT);
            } else {
                runCases((Request.Run) request);
            }
        } catch (Throwable thrown) {
            fail(thrown);
        }
        channel.send(new Reply.Done(leavesThreads()));
    }

    /** Hears of each generated input. */
    @Override
    public void accept(@Nullable Object input) {
        if (request instanceof Request.Run run && run.showDraws()) {
            channel.send(new Reply.Drew(new Capture(library).of(input)));
        }
    }

    private void runCases(Request.Run run) throws ReflectiveOperationException {
        Class<?> type = Class.forName(run.className(), true, classes);
        Object checks = type.getField("MODULE$").get(null);
        Method check = type.getMethod(run.method(), Draws.class);
        for (int index : run.cases()) {
            try {
                Object result = check.invoke(checks, new Draws(run.seed(), index, run.caseCount(), this));
                if (!answer(new Capture(library).of(result))) {
                    return;
                }
            } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof Draws.NothingToDraw)) {
                    throw e;
                }
                channel.send(new Reply.Discarded());
            }
        }
    }

    private boolean answer(Value value) {
        Fault withheld = Withheld.take();
        channel.send(withheld == null ? new Reply.Returned(value) : new Reply.Failed(withheld, false));
        return withheld == null;
    }

    private void fail(Throwable thrown) {
        Fault withheld = Withheld.take();
        Fault fault;
        try {
            fault = withheld == null ? Faults.of(thrown) : withheld;
        } catch (Throwable again) {
            // The heap is still full, or the exception's own methods throw.
            boolean full = again instanceof OutOfMemoryError;
            Runtime.getRuntime().halt(full ? Probe.OUT_OF_MEMORY_STATUS : 1);
            return;
        }
        channel.send(new Reply.Failed(fault, false));
    }

    private boolean leavesThreads() {
        Thread[] threads = new Thread[64];
        int count = requireNonNull(getThreadGroup()).enumerate(threads);
        for (int i = 0; i < count; i++) {
            if (!(threads[i] instanceof Worker)) {
                return true;
            }
        }
        return false;
    }
}
