package marker.java.checks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.Setups;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.java.syntax.CompactFile;
import marker.java.syntax.JavaHeader;
import marker.java.syntax.JavaTypes;
import marker.jvm.JvmCalls;

/** Checks are methods of a class in the package of the student's. */
public final class JavaCalls implements JvmCalls {
    @Override
    public boolean isName(String name) {
        return SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name);
    }

    @Override
    public ChecksWriter writerFor(
            Solution solution, Predicate<Definition> isKept, ChecksWriter.Shared shared, ReferenceNames names) {
        Map<String, String> statics = names.members().stream()
                .filter(member -> JavaHeader.of(member.getValue()).isStatic()
                        || CompactFile.isItsClass(solution.scope().holder()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (first, overload) -> first));
        return new JavaChecks(shared, new JavaNames(solution.files(), solution.scope(), statics, names.types()));
    }

    /** A check calls any method of a compact file by its name alone, as it does a static one. */
    @Override
    public String declarationOf(Definition function, String resultType) {
        boolean needsNoObject = !function.header().isStatic()
                && function.parent().filter(CompactFile::isItsClass).isPresent();
        return (needsNoObject ? "static " : "") + function.declaration();
    }

    @Override
    public List<String> namesToFind(Solution reference, Set<String> used) {
        return JavaTypes.of(reference);
    }

    @Override
    public boolean showsVoidCall(String compilerMessage) {
        return compilerMessage.matches("(?s)incompatible types: void cannot be converted to (java\\.lang\\.)?Object.*");
    }

    /** A judge repeats its check's call, to learn the type of the values. */
    @Override
    public boolean judgesNeedTheReference(Set<String> used) {
        return true;
    }

    @Override
    public String withValues(Map<String, String> valuesByName, String call) {
        return valuesByName.entrySet().stream()
                .map(value -> "var " + value.getKey() + " = " + value.getValue() + "; ")
                .collect(joining("", "", call));
    }

    @Override
    public FunctionCopier copierOf(Solution reference, Rendering rendering, Compiler compiler) {
        return new JavaFunctionCopier(reference, rendering, compiler);
    }

    @Override
    public Optional<Setups> setups() {
        return Optional.of(new JavaSetups());
    }
}
