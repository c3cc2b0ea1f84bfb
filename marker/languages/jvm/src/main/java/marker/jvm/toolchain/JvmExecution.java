package marker.jvm.toolchain;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import marker.common.MarkingException;
import marker.engine.language.ChecksFile;
import marker.engine.language.Execution;
import marker.engine.language.Toolchain;
import marker.engine.syntax.Definition;
import marker.jvm.classes.JvmClasses;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.Fault;
import marker.sandbox.Sandbox;

/** Code runs as classes in the JVM probe. */
public record JvmExecution(ToolchainContents contents) implements Execution {
    /** The object with the methods, where a checks file nests several. */
    public static final String INNERMOST_CHECKS = "Scheme_";

    /** The errors that say that the judge's own classes are damaged, whatever answer it was given. */
    private static final Pattern DAMAGE = Pattern.compile(
            "java\\.lang\\.(NoClassDefFound|NoSuchMethod|NoSuchField|ClassFormat|Verify|IncompatibleClassChange|AbstractMethod|Internal)Error");

    private static final Packaging JAR = new Packaging() {
        @Override
        public String ending() {
            return ".jar";
        }

        @Override
        public byte[] pack(List<BinaryFile> files) throws IOException {
            return Jars.of(files.stream().collect(toMap(BinaryFile::path, BinaryFile::bytes)));
        }
    };

    @Override
    public Toolchain install(Sandbox sandbox, Consumer<String> progress) {
        return new JvmToolchain(ClassArchives.addedTo(ToolchainFolder.of(contents, progress), sandbox), sandbox);
    }

    /** The marker's own version of Java is in every fingerprint already. */
    @Override
    public String toolsIn(Sandbox sandbox, boolean withHostTools) {
        return withHostTools ? JvmRuntime.jdkIn(sandbox) : "";
    }

    @Override
    public Map<String, byte[]> unitsAmong(List<BinaryFile> files) {
        return JvmClasses.among(files);
    }

    @Override
    public String unitOf(Definition holder) {
        return JvmClasses.nameOf(holder);
    }

    @Override
    public String checksAmong(Set<String> units) {
        return units.stream()
                .filter(name -> ChecksFile.made(name)
                        && (name.endsWith("$" + INNERMOST_CHECKS + "$")
                                || ("." + name).endsWith("." + ChecksFile.OUTERMOST)))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new MarkingException("The compiler gave no class for the checks."));
    }

    @Override
    public boolean isLoading(Fault.Call call) {
        return call.method().endsWith("init>");
    }

    @Override
    public boolean mayMeanUnfinished(String exceptionClass) {
        return exceptionClass.equals(UnsupportedOperationException.class.getName());
    }

    @Override
    public boolean showsDamage(Fault fault) {
        return DAMAGE.matcher(fault.type()).matches();
    }

    @Override
    public boolean showsWrongType(Fault fault) {
        return fault.type().equals(ClassCastException.class.getName());
    }

    @Override
    public Optional<Packaging> packaging() {
        return contents.compiler().map(any -> JAR);
    }
}
