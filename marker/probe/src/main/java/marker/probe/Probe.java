package marker.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.util.Map;
import marker.probe.value.Library;
import marker.probe.wire.Fault;
import marker.probe.wire.Reply;
import marker.probe.wire.Request;

/** Runs what the marker asks for, one request at a time, and ends when the marker goes. */
public final class Probe {
    /** The exit status when the heap is too full even to say so. */
    public static final int OUT_OF_MEMORY_STATUS = 93;

    /** What one task may print. */
    public static final long MAX_OUTPUT_BYTES = 512L << 20;

    private final Channel channel;
    private final Library library;
    private final CappedOutput output;
    private final ThreadGroup group = new ThreadGroup("submission");
    private SubmittedClasses classes = new SubmittedClasses(Map.of());
    private Thread worker = Thread.currentThread();

    private Probe(Channel channel, Library library) {
        this.channel = channel;
        this.library = library;
        this.output = new CappedOutput(channel, MAX_OUTPUT_BYTES);
    }

    /** The argument is the name of the language's {@link Library}. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Library library = Class.forName(arguments[0])
                .asSubclass(Library.class)
                .getConstructor()
                .newInstance();
        try {
            new Probe(new Channel(), library).serve();
        } catch (OutOfMemoryError e) {
            Runtime.getRuntime().halt(OUT_OF_MEMORY_STATUS);
        }
        Runtime.getRuntime().halt(0);
    }

    private void serve() throws IOException {
        PrintStream printed = new PrintStream(output, false, UTF_8) {
            @Override
            public void close() {
                // One task must not silence the next.
            }
        };
        System.setOut(printed);
        System.setErr(printed);
        Runtime.getRuntime().addShutdownHook(new Thread(group.getParent(), "exit") {
            @Override
            public void run() {
                channel.end(Fault.Kind.EXITED, traceOfExit());
            }
        });
        channel.send(new Reply.Ready());
        for (Request request = channel.receive(); request != null; request = channel.receive()) {
            handle(request);
        }
    }

    private void handle(Request request) {
        if (request instanceof Request.Run run) {
            start(request, run.stackBytes());
        } else if (request instanceof Request.Load load) {
            start(request, load.stackBytes());
        } else if (request instanceof Request.BeginTask) {
            output.beginTask();
        } else if (request instanceof Request.Install install) {
            classes = new SubmittedClasses(install.classes());
            URL.setURLStreamHandlerFactory(new FixtureUrls(install.fixtures()));
        } else if (request instanceof Request.Input input) {
            Inputs.put(input.name(), () -> new Rebuild(library, classes).of(input.value()));
        } else {
            channel.end(Fault.Kind.TIMED_OUT, worker.getStackTrace());
        }
    }

    private void start(Request request, long stackBytes) {
        worker = new Worker(group, stackBytes, request, classes, library, channel);
        worker.start();
    }

    private static StackTraceElement[] traceOfExit() {
        for (StackTraceElement[] trace : Thread.getAllStackTraces().values()) {
            for (StackTraceElement call : trace) {
                if (call.getClassName().equals("java.lang.Runtime")
                        && call.getMethodName().equals("exit")) {
                    return trace;
                }
            }
        }
        return new StackTraceElement[0];
    }
}
