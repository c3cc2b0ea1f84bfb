package marker.protocol.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import marker.protocol.value.MalformedDataException;
import org.jspecify.annotations.Nullable;

/** Messages on a byte stream, each with its length in front. */
public final class Frames {
    private Frames() {}

    public static void write(OutputStream out, byte[] message) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES + message.length)
                .putInt(message.length)
                .put(message)
                .array());
        out.flush();
    }

    /** The next message, or null at the end of the stream. */
    public static byte @Nullable [] read(InputStream in, int maxBytes) throws IOException {
        byte[] header = in.readNBytes(Integer.BYTES);
        if (header.length < Integer.BYTES) {
            return null;
        }
        int length = ByteBuffer.wrap(header).getInt();
        if (length <= 0 || length > maxBytes) {
            throw new MalformedDataException("a message of " + length + " bytes");
        }
        byte[] message = in.readNBytes(length);
        return message.length == length ? message : null;
    }
}
