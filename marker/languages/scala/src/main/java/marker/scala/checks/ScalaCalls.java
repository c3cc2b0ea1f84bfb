package marker.scala.checks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.Setups;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Scope;
import marker.engine.syntax.Solution;
import marker.jvm.JvmCalls;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;

/** Checks are methods of an object that imports the student's. */
public record ScalaCalls(boolean scala3) implements JvmCalls {
    /** A keyword will do, since names are written in backquotes. */
    @Override
    public boolean isName(String name) {
        return SourceVersion.isIdentifier(name);
    }

    @Override
    public ChecksWriter writerFor(
            Solution solution, Predicate<Definition> isKept, ChecksWriter.Shared shared, ReferenceNames names) {
        return new ScalaChecks(shared, solution.scope(), isKept, scala3);
    }

    @Override
    public String withValues(Map<String, String> valuesByName, String call) {
        return valuesByName.entrySet().stream()
                .map(value -> "val " + value.getKey() + " = " + value.getValue() + "; ")
                .collect(joining("", "{ ", call + " }"));
    }

    @Override
    public Optional<Setups> setups() {
        return Optional.of(new ScalaSetups());
    }

    @Override
    public FunctionCopier copierOf(Solution reference, Rendering rendering, Compiler compiler) {
        return (function, signature, isHelper) -> Optional.of(copyOf(function, signature, isHelper, reference.scope()));
    }

    @Override
    public void requireToParse(Code code, Compiler compiler) {
        ScalaSetups.parse(code, compiler);
    }

    @Override
    public String declarationOf(Definition function, String resultType) {
        ScalaHeader header = ScalaHeader.of(function);
        return (function.is(Statement.Kind.DEF) ? "def" : "lazy val")
                + header.signature()
                + (header.hasResultType() ? "" : ": " + resultType);
    }

    /** The reference's types, objects and enum cases among those that are used. */
    @Override
    public List<String> namesToFind(Solution reference, Set<String> used) {
        return reference
                .definitions()
                .filter(definition -> definition.is(
                        Statement.Kind.OBJECT,
                        Statement.Kind.CLASS,
                        Statement.Kind.ENUM,
                        Statement.Kind.ENUM_CASE,
                        Statement.Kind.TYPE))
                .filter(definition -> !reference.scope().holder().ancestry().contains(definition))
                .flatMap(definition -> definition.names().stream()
                        .filter(name -> used.stream().anyMatch(symbol -> ("." + symbol).endsWith("." + name))))
                .distinct()
                .toList();
    }

    /** The imports and helpers go in a block, in front of the function's body. */
    private static String copyOf(
            Definition function, PartKey.Signature signature, Predicate<Definition> isHelper, Scope scope) {
        String indent = "\n"
                + " ".repeat(function.source().lines().columnOf(function.span().start()));
        StringBuilder code = new StringBuilder(signature.declaration()).append(" = {");
        for (Definition around : scope.holder().ancestry()) {
            for (Definition member : around.members()) {
                if (isHelper.test(member) || member.is(Statement.Kind.IMPORT)) {
                    ScalaHeader header = new ScalaHeader(
                            member.text(), new Span(0, member.text().length()));
                    code.append(indent)
                            .append(new EditedText(
                                            member.text(),
                                            Stream.concat(header.madePublic().stream(), header.madeLazy().stream())
                                                    .toList())
                                    .text());
                }
            }
        }
        return code + indent + ";{"
                + function.body().orElseThrow().of(function.source().text()) + indent + "}}";
    }
}
