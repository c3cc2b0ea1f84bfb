package marker.java.repairs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.Repairs;
import marker.engine.language.WorkingCopy;
import marker.engine.result.Note;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceText;
import marker.java.syntax.JavaHeader;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.code.Statement;

/** What is forgiven in Java, and what is done about its compile errors. */
public final class JavaRepairs implements Repairs {
    /** A statement that reports the number. It names no package where a variable could hide one. */
    public static String throwing(int number) {
        return "throw ((marker.probe.Withheld) null).error(" + number + ");";
    }

    /** A field has none, since it cannot be made to fail only when it is used. */
    @Override
    public List<String> standInsFor(Gap gap, Compiler compiler) {
        Definition method = gap.definition();
        if (!method.is(Statement.Kind.DEF)) {
            return List.of();
        }
        JavaHeader header = JavaHeader.of(method);
        Stream<String> starts = Stream.concat(
                header.constructorCall().map(call -> header.declaration() + " { " + call).stream(),
                Stream.concat(Stream.of(header.declaration()), gap.declaration().stream())
                        .map(start -> start + " {"));
        String opening = "class " + method.parent().map(Definition::name).orElse("") + " {\n";
        // A parser blames a broken header on whatever follows it, so that must not reach the compiler.
        return starts.map(start -> start + " " + throwing(gap.number()) + " }")
                .dropWhile(code -> method.damage().isPresent()
                        && !compiler.parse(opening + code + "\n}").parses())
                .toList();
    }

    @Override
    public List<SourceText> fitted(List<SourceText> sources, Wanted wanted, Consumer<Note> notes) {
        return ClassPlacement.fitted(sources, wanted, notes);
    }

    @Override
    public Compilation compileForgiving(
            List<Source> sources, Compiler compiler, WorkingCopy copy, Rendering rendering) {
        return ForgivingCompilation.of(new Amendments(sources, compiler, copy, rendering));
    }

    /** A class may seem to lack a method only because that method's header is wrong. */
    @Override
    public ProblemKind kindOf(Problem problem) {
        if (problem.message().contains("does not override abstract method")) {
            return ProblemKind.MAY_FOLLOW_FROM_ANOTHER;
        }
        return problem.message().startsWith("duplicate class")
                ? ProblemKind.OF_THE_WHOLE_DEFINITION
                : ProblemKind.ORDINARY;
    }

    /** Adds the abstract methods that classes lack, so that those which they have can be marked. */
    @Override
    public boolean addWhatIsMissing(WorkingCopy copy, Compilation failed, Rendering rendering) {
        boolean changed = false;
        for (Member method : failed.members()) {
            Definition type = rendering
                    .place(method.file(), method.offset())
                    .map(CodePosition::definition)
                    .orElse(null);
            if (type != null && type.is(Statement.Kind.CLASS)) {
                String signature = method.resultType() + " " + method.name()
                        + method.parameters().stream()
                                .map(parameter -> parameter.type() + " " + parameter.name())
                                .collect(joining(", ", "(", ")"));
                int end = type.text().endsWith("}")
                        ? type.span().end() - 1
                        : type.span().end();
                changed |= copy.adjust(
                        type, Edit.insert(end, "; public " + signature + " { " + throwing(UNWRITTEN) + " }"));
                copy.note(type.source()
                        .note(
                                Note.Kind.MISSING,
                                type.subject() + " does not implement `" + method.name()
                                        + "`; its other methods were marked.",
                                type.span().start()));
            }
        }
        return changed;
    }
}
