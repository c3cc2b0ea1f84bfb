package marker.probe;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import marker.probe.wire.Descriptors;
import marker.probe.wire.Fault;
import marker.probe.wire.Frames;
import marker.probe.wire.Reply;
import marker.probe.wire.Request;
import org.jspecify.annotations.Nullable;

/** The probe's line to the marker. */
final class Channel {
    private final InputStream in;
    private final OutputStream out;

    Channel() throws ReflectiveOperationException {
        in = Descriptors.fromMarker();
        out = Descriptors.toMarker();
    }

    /** The next request, or null once the marker has gone. */
    @Nullable
    Request receive() throws IOException {
        byte[] message = Frames.read(in, Integer.MAX_VALUE);
        return message == null ? null : Request.decode(message);
    }

    synchronized void send(Reply reply) {
        try {
            Frames.write(out, reply.encode());
        } catch (IOException markerHasGone) {
            Runtime.getRuntime().halt(1);
        }
    }

    /** Reports a fault and ends the JVM; no other reply can come between. */
    synchronized void end(Fault.Kind kind, StackTraceElement[] trace) {
        try {
            send(new Reply.Failed(Faults.at(kind, trace), true));
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
