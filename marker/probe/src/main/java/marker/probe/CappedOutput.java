package marker.probe;

import java.io.OutputStream;
import java.util.Arrays;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;

/** Stands in for standard output and error: passes on the start of a task's output, and ends a flood. */
final class CappedOutput extends OutputStream {
    private final Channel channel;
    private final long limit;
    private long written;

    CappedOutput(Channel channel, long limit) {
        this.channel = channel;
        this.limit = limit;
    }

    synchronized void beginTask() {
        written = 0;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        long room = Reply.MAX_PRINTED_BYTES + 1 - written;
        written += length;
        if (room > 0 && length > 0) {
            channel.send(new Reply.Printed(Arrays.copyOfRange(bytes, offset, offset + (int) Math.min(room, length))));
        }
        if (written > limit) {
            channel.end(Fault.Kind.TOO_MUCH_OUTPUT, new Throwable().getStackTrace());
        }
    }
}
