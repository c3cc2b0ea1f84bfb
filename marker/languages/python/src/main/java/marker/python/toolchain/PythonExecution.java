package marker.python.toolchain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import marker.engine.language.ChecksFile;
import marker.engine.language.Execution;
import marker.engine.language.Toolchain;
import marker.engine.syntax.Definition;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.Fault;
import marker.sandbox.Sandbox;

/** A unit is a source file, by its path in the probe's working folder. */
public record PythonExecution(Requirements requirements) implements Execution {
    private static final String CHECKS =
            new ChecksFile(".py", Set.of()).source().name();
    private static final int LOADING_FAULTS = 100;

    @Override
    public Toolchain install(Sandbox sandbox, Consumer<String> progress) {
        return PythonInstaller.toolchainFor(requirements, sandbox);
    }

    @Override
    public String toolsIn(Sandbox sandbox, boolean withHostTools) {
        return PythonInstaller.toolchainFor(requirements, sandbox).facts().summary()
                + (withHostTools ? " " + sandbox.image().orElse("") : "");
    }

    @Override
    public Optional<String> interpreterIn(Sandbox sandbox) {
        PythonToolchain toolchain = PythonInstaller.toolchainFor(requirements, sandbox);
        String tests = toolchain.facts().has("pytest") ? "with pytest" : "without pytest";
        return Optional.of(
                toolchain.facts().version() + " at " + toolchain.python().path() + ", " + tests);
    }

    /** The first is the part's own file, whose folder comes first on the path. */
    @Override
    public Map<String, byte[]> unitsAmong(List<BinaryFile> files) {
        Map<String, byte[]> units = new LinkedHashMap<>();
        files.forEach(file -> units.put(file.path(), file.bytes()));
        return units;
    }

    @Override
    public String unitOf(Definition holder) {
        return holder.source().place();
    }

    @Override
    public boolean runsSources() {
        return true;
    }

    @Override
    public String checksAmong(Set<String> units) {
        return CHECKS;
    }

    @Override
    public boolean isLoading(Fault.Call call) {
        return call.method().equals("<module>") || call.method().equals("<class>");
    }

    /** A script may have dozens of statements that follow from one prompt, and loading it again is quick. */
    @Override
    public int loadingFaultsOneByOne() {
        return LOADING_FAULTS;
    }

    @Override
    public boolean showsMismatch(Fault fault) {
        return fault.type().startsWith("marker.");
    }

    @Override
    public boolean mayMeanUnfinished(String exceptionClass) {
        return exceptionClass.equals("builtins.NotImplementedError");
    }

    @Override
    public boolean showsDamage(Fault fault) {
        return fault.type().equals("ModuleNotFoundError");
    }

    @Override
    public boolean showsWrongType(Fault fault) {
        return fault.type().matches("TypeError|AttributeError");
    }
}
