package marker.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import marker.protocol.wire.Reply;

/** The start of what a task printed. */
public final class Printout {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean truncated;

    public void add(byte[] more) {
        int room = Reply.MAX_PRINTED_BYTES - bytes.size();
        bytes.write(more, 0, Math.min(room, more.length));
        truncated |= more.length > room;
    }

    public void add(Printout more) {
        add(more.bytes.toByteArray());
        truncated |= more.truncated;
    }

    public String text() {
        return bytes.toString(UTF_8);
    }

    public boolean truncated() {
        return truncated;
    }
}
