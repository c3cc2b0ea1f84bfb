package marker.probe;

import java.io.IOException;
import java.io.OutputStream;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Frames;
import marker.protocol.wire.Reply;

/** The probe's line to the marker. Student code can reach it, so it does not hold the line back. */
final class Channel {
    private final OutputStream out;

    Channel() throws ReflectiveOperationException {
        out = Descriptors.toMarker();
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
            end(Faults.at(kind, trace));
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    synchronized void end(Fault fault) {
        try {
            send(new Reply.Failed(fault, true));
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
