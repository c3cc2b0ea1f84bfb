package marker.scala.drafting;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import marker.engine.language.DraftCode;
import marker.engine.language.Drafting;
import marker.engine.language.Routine;
import marker.engine.language.TypeName;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Solution;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;
import marker.jvm.builds.BuildVersions;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;
import marker.scala.syntax.ScalaLexer;

/** Drafts checks for the public functions of objects, and for the public methods of classes. */
public final class ScalaDrafting implements Drafting {
    @Override
    public List<Routine> routinesOf(Solution solution, List<Member> members) {
        return solution.definitions()
                .filter(definition -> definition.ancestry().stream()
                        .noneMatch(each -> !each.is(Statement.Kind.PACKAGE)
                                && !each.isWrapper()
                                && each.header().madePublic().isPresent()))
                .flatMap(definition -> (definition.is(Statement.Kind.CLASS)
                                ? constructorOf(definition)
                                : routineOf(definition, members))
                        .stream())
                .toList();
    }

    @Override
    public DraftCode codeFor(Solution solution) {
        return new ScalaDraftCode(solution);
    }

    @Override
    public boolean throwsOnPurpose(List<Token> code) {
        return code.stream().anyMatch(token -> token.is("throw") || token.is("require"));
    }

    @Override
    public boolean mayBeGiven(Definition definition) {
        return Template.mayBeGiven(definition);
    }

    @Override
    public List<Edit> templateEdits(SourceFile file, Solution solution, List<Member> members, Set<Definition> given) {
        return Template.editsOf(file, solution, members, given);
    }

    @Override
    public List<String> usualRules() {
        return List.of("no-var", "no-return", "no-mutable-collections");
    }

    @Override
    public Optional<String> languageIn(Path project) {
        return BuildVersions.ofScala(project).map(version -> "scala " + version);
    }

    @Override
    public boolean isHandedOut(String path) {
        return BuildVersions.isNeededToBuild(path);
    }

    private static Optional<Routine> constructorOf(Definition type) {
        ScalaHeader header = ScalaHeader.of(type);
        List<Token> start = type.tokens().stream()
                .takeWhile(token -> !token.is("{") && token.start() < header.signatureEnd())
                .toList();
        return header.keyword().equals("class") && !header.hasModifier("abstract")
                ? Optional.of(new Routine(
                        Routine.Kind.CONSTRUCTOR,
                        type,
                        type.name(),
                        Objects.requireNonNullElse(Generators.parametersIn(start), List.of()),
                        TypeName.of(type.name())))
                : Optional.empty();
    }

    private static Optional<Routine> routineOf(Definition function, List<Member> members) {
        if (!function.is(Statement.Kind.DEF)
                || function.body().isEmpty()
                || function.name().matches("main|hashCode|this|<init>")
                || function.text().startsWith("@main")) {
            return Optional.empty();
        }
        Definition owner = function.parent().orElseThrow();
        int version = owner.members().stream()
                .filter(other -> other.name().equals(function.name()))
                .toList()
                .indexOf(function);
        return members.stream()
                .filter(member -> member.fullName().equals(function.fullName()))
                .skip(version)
                .findFirst()
                .map(member -> new Routine(
                        owner.isStaticScope() && !owner.is(Statement.Kind.ENUM)
                                ? Routine.Kind.FUNCTION
                                : Routine.Kind.METHOD,
                        function,
                        function.name(),
                        member.parameters().stream()
                                .limit(ScalaDraftCode.parameterListSizes(function).stream()
                                        .mapToInt(Integer::intValue)
                                        .sum())
                                .map(parameter -> new Routine.Parameter(parameter.name(), typeOf(parameter.type())))
                                .toList(),
                        member.resultType().equals("Unit") ? TypeName.NOTHING : typeOf(member.resultType())));
    }

    private static TypeName typeOf(String code) {
        return TypeName.parse(ScalaLexer.tokens(code));
    }
}
