package marker.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The marker's end of a sandbox's channel, on which each message has its length in front. The program inside can use
 * none of the marker's libraries, so it brings its own end, in its own language; see docs/protocol.md.
 */
final class Framing {
    private Framing() {}

    static void write(OutputStream out, byte[] message) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES + message.length)
                .putInt(message.length)
                .put(message)
                .array());
        out.flush();
    }

    /** The next message; nothing if the stream ends before a whole one. A length out of bounds is an exception. */
    static Optional<byte[]> read(InputStream in, int maxBytes) throws IOException {
        byte[] header = in.readNBytes(Integer.BYTES);
        if (header.length < Integer.BYTES) {
            return Optional.empty();
        }
        int length = ByteBuffer.wrap(header).getInt();
        if (length <= 0 || length > maxBytes) {
            throw new IOException("a message of " + length + " bytes");
        }
        return Optional.of(in.readNBytes(length)).filter(message -> message.length == length);
    }
}
