package marker.languages.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import marker.probe.Descriptors;
import marker.protocol.wire.Frames;

/** Runs in a sandbox: gives each message to the shell, and answers with what that printed. */
public final class Shell {
    static final int MAX_BYTES = 1 << 20;

    private Shell() {}

    public static void main(String[] arguments) throws Exception {
        InputStream in = Descriptors.fromMarker();
        OutputStream out = Descriptors.toMarker();
        Frames.write(out, "ready".getBytes(UTF_8));
        for (byte[] script = Frames.read(in, MAX_BYTES); script != null; script = Frames.read(in, MAX_BYTES)) {
            Process shell = new ProcessBuilder("/bin/sh", "-c", new String(script, UTF_8))
                    .redirectErrorStream(true)
                    .start();
            byte[] printed = shell.getInputStream().readAllBytes();
            Frames.write(out, (new String(printed, UTF_8) + "exit " + shell.waitFor()).getBytes(UTF_8));
        }
    }
}
