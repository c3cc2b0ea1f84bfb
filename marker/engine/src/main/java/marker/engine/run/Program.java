package marker.engine.run;

import java.util.List;
import java.util.Map;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Task;
import marker.engine.sandbox.Launch;
import marker.engine.sandbox.Sandbox;
import marker.engine.toolchain.Toolchain;
import marker.probe.Probe;
import marker.probe.wire.Reply;

/** Class files with all that they need to run. */
public record Program(
        Toolchain toolchain,
        Map<String, byte[]> classes,
        Map<String, byte[]> fixtures,
        long heapBytes,
        long largestStackBytes) {

    public static Program of(Toolchain toolchain, Map<String, byte[]> classes, Assignment assignment) {
        long stack =
                assignment.tasks().stream().mapToLong(Task::stackBytes).max().orElseThrow();
        return new Program(
                toolchain, classes, assignment.fixturesByUrl(), assignment.heapBytes(), Math.max(stack, 64L << 20));
    }

    Launch launch(Sandbox sandbox) {
        long beyondTheHeap = 768L << 20;
        return new Launch(
                toolchain.folder(),
                // Both JIT tiers stay on: nothing may time out here that a stock JVM would finish.
                root -> toolchain.withProbeArchive(
                        sandbox,
                        root,
                        List.of(
                                "-Xms" + (Math.min(heapBytes, 128L << 20) >> 10) + "k",
                                "-Xmx" + (heapBytes >> 10) + "k",
                                "-XX:MaxMetaspaceSize=256m",
                                "-XX:MaxDirectMemorySize=64m",
                                "-cp",
                                toolchain.libraryPath(root),
                                Probe.class.getName(),
                                "marker.probe.support.ScalaLibrary")),
                heapBytes + 2 * largestStackBytes + beyondTheHeap,
                Reply.MAX_BYTES);
    }
}
