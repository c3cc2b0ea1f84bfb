package marker.languages.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import marker.engine.language.OwnFiles;
import marker.engine.testing.Schemes;
import marker.jvm.toolchain.Jars;
import marker.jvm.toolchain.JvmRuntime;
import marker.probe.Descriptors;
import marker.protocol.wire.Frames;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.Sandbox;
import marker.sandbox.SandboxedProcess;

/** Starts a {@link Shell} in a sandbox, and talks to it. */
public final class Shells {
    public static final Duration AMPLE = Duration.ofSeconds(60);
    private static final Path LIBRARIES = packed();

    private Shells() {}

    public static SandboxedProcess shellIn(Sandbox sandbox) {
        SandboxedProcess jvm = sandbox.start(JvmRuntime.launch(
                        LIBRARIES,
                        root -> List.of("-Xmx32m", "-cp", root + "/shell.jar", Shell.class.getName()),
                        512L << 20,
                        Shell.MAX_BYTES)
                .withHostTools());
        assertThat(jvm.next(new Budget(AMPLE))).as(jvm::diagnostics).isInstanceOf(Event.Message.class);
        jvm.started();
        return jvm;
    }

    /** What the script printed and its status, or the event that came instead. */
    public static String run(SandboxedProcess jvm, String script) {
        jvm.send(script.getBytes(UTF_8));
        Event event = jvm.next(new Budget(AMPLE));
        return event instanceof Event.Message answer ? new String(answer.bytes(), UTF_8) : event.toString();
    }

    private static Path packed() {
        Map<String, byte[]> classes = OwnFiles.beside(Frames.class);
        for (Class<?> type : List.of(Shell.class, Descriptors.class)) {
            String path = type.getName().replace('.', '/') + ".class";
            classes.put(path, OwnFiles.beside(type).get(path));
        }
        Path folder = Schemes.folder().toAbsolutePath();
        try {
            Files.write(folder.resolve("shell.jar"), Jars.of(classes));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
