package marker.engine.language;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import marker.engine.syntax.Definition;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.Fault;
import marker.sandbox.Sandbox;

/** How a language's code is made to run. A unit is what its probe loads by name, such as a class or a module. */
public interface Execution {
    /** Prepares the tools on first use, and again if they are damaged. {@code progress} hears of slow steps. */
    Toolchain install(Sandbox sandbox, Consumer<String> progress);

    /**
     * Differs whenever the tools that the marker did not install could give other answers. It goes into every
     * fingerprint. {@code withHostTools} is whether the part also runs commands.
     */
    String toolsIn(Sandbox sandbox, boolean withHostTools);

    /** The interpreter that it would use, for {@code doctor}. Nothing if the marker brings the tools itself. */
    default Optional<String> interpreterIn(Sandbox sandbox) {
        return Optional.empty();
    }

    /** The units among a compilation's files, by name. */
    Map<String, byte[]> unitsAmong(List<BinaryFile> files);

    /** The name of the unit whose loading runs the statements of this holder. */
    String unitOf(Definition holder);

    /** Whether commands run the source files themselves. They then find them edited, as the compiler did. */
    default boolean runsSources() {
        return false;
    }

    /** The unit that has the methods of the {@link ChecksFile}. */
    String checksAmong(Set<String> units);

    /** Whether this call is part of loading a unit. */
    boolean isLoading(Fault.Call call);

    /** After so many faults while loading, all the statements that are left are withheld at once. Each try costs a compilation. */
    default int loadingFaultsOneByOne() {
        return 8;
    }

    /**
     * Whether a check's fault shows that its own call found no such function, or one with other parameters. It is for a
     * language that cannot tell before the call is made.
     */
    default boolean showsMismatch(Fault fault) {
        return false;
    }

    /**
     * Whether templates throw this class in place of a body, though it has other uses too. It is then an answer only
     * where the scheme names it or the reference throws it.
     */
    default boolean mayMeanUnfinished(String exceptionClass) {
        return false;
    }

    /** Whether a judge's fault shows that its own code is damaged, whatever answer it was given. */
    default boolean showsDamage(Fault fault) {
        return false;
    }

    /** Whether a judge's fault shows only that the answer had the wrong type. */
    default boolean showsWrongType(Fault fault) {
        return false;
    }

    /** Empty if a kit cannot hold the reference in any form but its source. */
    default Optional<Packaging> packaging() {
        return Optional.empty();
    }

    /** How a kit holds the compiled reference. */
    interface Packaging {
        String ending();

        byte[] pack(List<BinaryFile> files) throws IOException;
    }
}
