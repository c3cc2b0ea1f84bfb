package marker.compiler;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import marker.probe.Descriptors;
import marker.protocol.code.CompilerRequest;
import marker.protocol.code.RecordCodec;
import marker.protocol.wire.Frames;

/** Answers jobs until the marker goes. If the compiler crashes so does this process, and it is replaced. */
public final class CompilerServer {
    private static final long STACK_BYTES = 256L << 20;

    private CompilerServer() {}

    /** The arguments are the {@link Bridge}'s class, and the class path that sources are compiled against. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        OutputStream out = Descriptors.toMarker();
        InputStream in = Descriptors.fromMarker();
        Bridge bridge = bridgeOf(arguments);
        new Thread(null, () -> Runtime.getRuntime().halt(serve(bridge, in, out)), "compiler", STACK_BYTES).start();
    }

    static Bridge bridgeOf(String[] arguments) throws ReflectiveOperationException {
        return Class.forName(arguments[0])
                .asSubclass(Bridge.class)
                .getConstructor(String.class)
                .newInstance(arguments[1]);
    }

    private static int serve(Bridge bridge, InputStream in, OutputStream out) {
        try {
            for (byte[] message = Frames.read(in, Integer.MAX_VALUE);
                    message != null;
                    message = Frames.read(in, Integer.MAX_VALUE)) {
                CompilerRequest job = RecordCodec.decode(message, CompilerRequest.class);
                Record answer =
                        job.parseOnly() ? bridge.parse(job.sources().get(0).text()) : bridge.compile(job.sources());
                Frames.write(out, RecordCodec.encode(answer));
            }
            return 0;
        } catch (Throwable crash) {
            System.err.println(CompilerRequest.CRASHED + crash);
            Stream.of(crash.getStackTrace()).limit(8).forEach(call -> System.err.println("  in " + call));
            return 1;
        }
    }
}
