package marker.engine.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import marker.engine.key.PartKey;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;

/** Checks that call the student's functions, and whose values are compared with the reference's. */
public interface Calls {
    /**
     * What the checks know of the reference.
     *
     * @param members its functions and values, each with its declaration
     * @param types from {@link #namesToFind}
     */
    record ReferenceNames(List<Map.Entry<String, String>> members, List<String> types) {}

    /** Gives a function of the reference as code that can stand in a student's file, for follow-through marks. */
    @FunctionalInterface
    interface FunctionCopier {
        /** Its helpers must be inside it, where the student's code cannot name them. Nothing if it cannot be moved. */
        Optional<String> codeOf(Definition function, PartKey.Signature signature, Predicate<Definition> isHelper);
    }

    /** Whether a scheme may give an input this name. */
    boolean isName(String name);

    /** A text as a literal. */
    String literalOf(String text);

    /** A writer of checks for one solution. Only the definitions that are kept will be compiled. */
    ChecksWriter writerFor(
            Solution solution, Predicate<Definition> isKept, ChecksWriter.Shared shared, ReferenceNames names);

    /** Throws {@link Code#error} for a syntax error that the compiler would blame on whatever follows it. */
    default void requireToParse(Code code, Compiler compiler) {}

    /** Whether the compiler says here that a check's call gives no value, so that it must be written as a void one. */
    default boolean showsVoidCall(String compilerMessage) {
        return false;
    }

    /** One of the reference's functions, as a stand-in or a message should declare it. */
    default String declarationOf(Definition function, String resultType) {
        return function.declaration();
    }

    /** What a submission must define besides the functions, given the full names that the checks use. */
    default List<String> namesToFind(Solution reference, Set<String> used) {
        return List.of();
    }

    /** Whether judges that use those full names cannot be loaded without the compiled reference. */
    default boolean judgesNeedTheReference(Set<String> used) {
        return !used.isEmpty();
    }

    /** The call with some names defined in front of it, for a student to paste. */
    String withValues(Map<String, String> valuesByName, String call);

    FunctionCopier copierOf(Solution reference, Rendering rendering, Compiler compiler);

    /** Empty if checks can share no code. */
    default Optional<Setups> setups() {
        return Optional.empty();
    }
}
