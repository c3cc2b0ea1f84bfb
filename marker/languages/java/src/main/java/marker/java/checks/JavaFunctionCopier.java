package marker.java.checks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaHeader;
import marker.jvm.suites.SuiteFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Use;

/** The reference's static methods as code that can stand in a student's class, whatever that class imports. */
final class JavaFunctionCopier implements Calls.FunctionCopier {
    private final Definition holder;

    private final Compilation compilation;
    private final Rendering rendering;

    JavaFunctionCopier(Solution reference, Rendering rendering, Compiler compiler) {
        this.holder = reference.scope().holder();
        this.rendering = rendering;
        this.compilation = compiler.compile(rendering.sources());
    }

    /** The method stands with its helpers in an anonymous class, where the student's code cannot name them. */
    @Override
    public Optional<String> codeOf(Definition function, PartKey.Signature signature, Predicate<Definition> isHelper) {
        Optional<Member> member = compilation.members().stream()
                .filter(each -> each.fullName().equals(function.fullName()))
                .findFirst();
        if (!JavaHeader.of(function).isStatic() || !function.is(Statement.Kind.DEF) || member.isEmpty()) {
            // An instance method rests on fields, and the student's are not the reference's.
            return Optional.empty();
        }
        String members = Stream.concat(
                        holder.members().stream()
                                .filter(isHelper)
                                .filter(helper -> JavaHeader.of(helper).isStatic()),
                        Stream.of(function))
                .map(this::inFull)
                .collect(joining("\n"));
        String arguments =
                member.get().parameters().stream().map(Member.Parameter::name).collect(joining(", "));
        return Optional.of("public static " + JavaHeader.of(inFull(function)).declaration() + " { "
                + (member.get().resultType().equals("void") ? "" : "return ") + "new java.lang.Object() {\n" + members
                + "\n}." + function.name() + "(" + arguments + "); }");
    }

    /** Without modifiers, and with each library's name spelt out. */
    private String inFull(Definition definition) {
        String text = definition.source().text();
        Map<Integer, Token> tokens =
                definition.tokens().stream().collect(Collectors.toMap(Token::start, token -> token));
        List<Edit> edits = new ArrayList<>(List.of(
                new Edit(new Span(0, JavaHeader.of(definition).afterModifiers()), ""),
                new Edit(new Span(definition.span().end(), text.length()), "")));
        for (Use use : compilation.uses()) {
            Token token = tokens.get(use.offset());
            boolean inFile = rendering
                    .place(use.file(), use.offset())
                    .filter(place -> place.file().source().equals(definition.source()))
                    .isPresent();
            if (inFile
                    && token != null
                    && !use.own()
                    && token.is(use.name())
                    && SuiteFile.isBare(text, use.offset())
                    && (use.ofObject() || use.symbol().equals(use.type()))) {
                edits.add(new Edit(new Span(token.start(), token.end()), use.symbol()));
            }
        }
        return new EditedText(text, edits).text();
    }
}
