package marker.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.compiler.ClassFile;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.JvmRuntime;
import marker.engine.toolchain.Toolchain;
import marker.probe.FixedOrder;
import marker.probe.Probe;
import marker.probe.forjava.JavaLibrary;
import marker.probe.wire.Reply;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;

/**
 * Class files with all that they need to run.
 *
 * @param files what tests and commands find in their folder, by path
 * @param runsCommands whether it needs the host's shell and tools
 */
public record Program(
        Toolchain toolchain,
        Map<String, byte[]> classes,
        Map<String, byte[]> fixtures,
        long heapBytes,
        long largestStackBytes,
        Map<String, byte[]> files,
        boolean runsCommands) {
    /**
     * Both JIT tiers stay on: nothing may time out here that a stock JVM would finish. But most runs end before
     * compiled code, or a class generated for a reflective call, could repay its cost, so those wait for more calls.
     * Code that is really hot gets there some milliseconds later.
     */
    public static final List<String> FOR_SHORT_RUNS = Stream.concat(
                    Toolchain.LARGE_PAGES.stream(),
                    Stream.of(
                            "-XX:Tier3InvocationThreshold=1000",
                            "-XX:Tier3MinInvocationThreshold=500",
                            "-XX:Tier3CompileThreshold=10000",
                            "-XX:Tier4InvocationThreshold=100000",
                            "-XX:Tier4MinInvocationThreshold=12000",
                            "-XX:Tier4CompileThreshold=300000",
                            "-XX:Tier4BackEdgeThreshold=400000",
                            "-Dsun.reflect.inflationThreshold=1000"))
            .toList();

    public Program(
            Toolchain toolchain,
            Map<String, byte[]> classes,
            Map<String, byte[]> fixtures,
            long heapBytes,
            long largestStackBytes) {
        this(toolchain, classes, fixtures, heapBytes, largestStackBytes, Map.of(), false);
    }

    public static Program of(Toolchain toolchain, Map<String, byte[]> classes, Assignment assignment) {
        long stack =
                assignment.tasks().stream().mapToLong(Task::stackBytes).max().orElseThrow();
        return new Program(
                toolchain, classes, assignment.fixturesByUrl(), assignment.heapBytes(), Math.max(stack, 64L << 20));
    }

    /** With what the part's commands or tests need. */
    public Program forPart(Assignment assignment, Part part, List<SourceText> sources, List<ClassFile> resources) {
        Map<String, byte[]> placed =
                new TreeMap<>(part.build() == null ? Map.of() : Programs.files(assignment, part, sources));
        resources.forEach(resource -> placed.put(resource.path(), resource.bytes()));
        return new Program(toolchain, classes, fixtures, heapBytes, largestStackBytes, placed, part.build() != null);
    }

    boolean needsAFolder() {
        return runsCommands || toolchain.language().hasJUnit();
    }

    Launch launch(Sandbox sandbox) {
        long beyondTheHeap = 768L << 20;
        Launch launch = JvmRuntime.launch(
                toolchain.folder(),
                root -> toolchain.withProbeArchive(sandbox, root, arguments(root)),
                heapBytes + 2 * largestStackBytes + beyondTheHeap,
                Reply.MAX_BYTES);
        return runsCommands ? launch.withHostTools() : launch;
    }

    private List<String> arguments(String root) {
        List<String> arguments = new ArrayList<>(FOR_SHORT_RUNS);
        arguments.addAll(FixedOrder.JVM_OPTIONS);
        arguments.addAll(List.of(
                "-Xms" + (Math.min(heapBytes, 128L << 20) >> 10) + "k",
                "-Xmx" + (heapBytes >> 10) + "k",
                "-XX:MaxMetaspaceSize=256m",
                "-XX:MaxDirectMemorySize=64m",
                "-cp",
                toolchain.libraryPath(root),
                Probe.class.getName()));
        arguments.addAll(
                toolchain.language().isScala()
                        ? List.of("marker.probe.support.ScalaLibrary")
                        : List.of(JavaLibrary.class.getName(), Probe.FRESH_CLASSES));
        return arguments;
    }
}
