package marker.probe;

import marker.probe.wire.Descriptors;
import java.io.BufferedInputStream;
import java.lang.reflect.Constructor;
import marker.probe.wire.Fault;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import marker.probe.wire.Frames;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import java.io.OutputStream;
import marker.probe.wire.Reply;
import marker.probe.wire.Request;
/** The probe's line to the marker. */
final class Channel {
    private final InputStream in;
    private final OutputStream out;

    Channel() throws ReflectiveOperationException {
        in = Descriptors.fromMarker();
        out = Descriptors.toMarker();
    }

    /** The next request, or null once the marker has gone. */
    @Nullable Request receive() throws IOException {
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
