package marker.probe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import marker.protocol.wire.Reply;
import org.jspecify.annotations.Nullable;

/** Standard output. It passes everything on, and keeps a copy while a check compares what is printed. */
final class KeptOutput extends OutputStream {
    private final OutputStream next;
    private @Nullable ByteArrayOutputStream copy;

    KeptOutput(OutputStream next) {
        this.next = next;
    }

    synchronized void startKeeping() {
        copy = new ByteArrayOutputStream();
    }

    /** What was kept, if anything. No more is kept after this. */
    synchronized byte[] take() {
        byte[] kept = copy == null ? new byte[0] : copy.toByteArray();
        copy = null;
        return kept;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (copy != null) {
            copy.write(bytes, offset, Math.min(length, Reply.MAX_WATCHED_BYTES + 1 - copy.size()));
        }
        next.write(bytes, offset, length);
    }
}
