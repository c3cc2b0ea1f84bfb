package marker.toy;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.engine.language.ChecksFile;
import marker.engine.language.Execution;
import marker.engine.language.Rendering;
import marker.engine.language.Toolchain;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;
import marker.sandbox.Executable;
import marker.sandbox.Launch;
import marker.sandbox.RequiredRuntime;
import marker.sandbox.Sandbox;

/** Starts the toy's two processes from the tests' own class path, so it needs the sandbox {@code none}. */
public final class ToyExecution implements Execution, Toolchain, RequiredRuntime {
    @Override
    public Toolchain install(Sandbox sandbox, Consumer<String> progress) {
        return this;
    }

    @Override
    public String toolsIn(Sandbox sandbox, boolean withHostTools) {
        return Runtime.version().toString();
    }

    @Override
    public Map<String, byte[]> unitsAmong(List<BinaryFile> files) {
        return files.stream().collect(toMap(BinaryFile::path, BinaryFile::bytes));
    }

    @Override
    public String unitOf(Definition holder) {
        return holder.name().replace(SourceFile.WRAPPER, Rendering.STEM) + ".toy";
    }

    @Override
    public String checksAmong(Set<String> units) {
        return units.stream().filter(ChecksFile::isNamed).findFirst().orElseThrow();
    }

    @Override
    public boolean isLoading(Fault.Call call) {
        return call.method().equals(ToyProbe.LOADING);
    }

    @Override
    public boolean showsMismatch(Fault fault) {
        return fault.type().equals(ToyProbe.WRONG_ARGUMENTS);
    }

    @Override
    public Optional<Launch> compiler() {
        return Optional.of(launch(ToyCompiler.class, 64L << 20));
    }

    @Override
    public Launch probe(long heapBytes, long stackBytes) {
        return launch(ToyProbe.class, heapBytes);
    }

    @Override
    public boolean isSound() {
        return true;
    }

    @Override
    public String name() {
        return "JDK";
    }

    @Override
    public String defaultImage() {
        return "none";
    }

    @Override
    public Optional<String> faultIn(Sandbox sandbox, Path emptyFolder) {
        return sandbox.isolates() ? Optional.of("it cannot see the class path") : Optional.empty();
    }

    private static Launch launch(Class<?> main, long heapBytes) {
        Path home = Path.of(System.getProperty("java.home"));
        String classPath = Stream.of(main, Request.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .collect(joining(File.pathSeparator));
        List<String> arguments = List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xmx" + (heapBytes >> 20) + "m",
                "-cp",
                classPath,
                main.getName());
        return new Launch(
                new Executable(home.resolve("bin/java"), List.of(), Map.of(), List.of()),
                home,
                root -> arguments,
                2L << 30,
                Reply.MAX_BYTES);
    }
}
