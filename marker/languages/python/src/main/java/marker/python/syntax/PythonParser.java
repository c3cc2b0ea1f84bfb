package marker.python.syntax;

import java.util.ArrayList;
import java.util.List;
import marker.engine.language.Compiler;
import marker.engine.language.Parser;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Syntax;

/** A file is a package that is named after its folder, with one object in it: the module. */
public final class PythonParser implements Parser {
    @Override
    public SourceFile read(SourceText source, Compiler compiler, Context context) {
        if (!source.place().endsWith(Modules.ENDING)) {
            // It is data that `other-files` names.
            return SourceFile.unread(source);
        }
        Syntax syntax = compiler.parse(source.text());
        Definition root = Definition.rootOf(source);
        if (!syntax.parses() && syntax.statements().isEmpty()) {
            Damage damage = damageOf(root.span(), syntax.problems().get(0));
            return new SourceFile(source, root, List.of(), List.of(), List.of(), damage);
        }
        String folder = Modules.folderOf(source.place());
        Definition around = folder.isEmpty()
                ? root
                : added(
                        root,
                        Statement.Kind.PACKAGE,
                        folder.substring(0, folder.length() - 1).replace('/', '.'));
        Definition module = added(around, Statement.Kind.OBJECT, Modules.nameOf(source.place()));
        List<Edit> edits = new ArrayList<>();
        addAll(syntax.statements(), module, syntax.problems(), edits);
        return new SourceFile(source, root, edits, syntax.constructs(), List.of(), null);
    }

    private static Definition added(Definition parent, Statement.Kind kind, String name) {
        Definition definition = new Definition(parent.source(), kind, List.of(name), parent.span(), parent, null);
        parent.add(definition);
        return definition;
    }

    private static void addAll(
            List<Statement> statements, Definition parent, List<Problem> problems, List<Edit> edits) {
        for (Statement statement : statements) {
            Span span = statement.span();
            Damage damage = problems.stream()
                    .filter(problem -> statement.members().isEmpty() && span.contains(problem.offset()))
                    .findFirst()
                    .map(problem -> damageOf(span, problem))
                    .orElse(null);
            // A note calls an import or a loop by its line, and not by the names that it happens to set.
            boolean isNamed =
                    statement.kind() != Statement.Kind.IMPORT && statement.kind() != Statement.Kind.EXPRESSION;
            Definition definition = new Definition(
                    parent.source(), statement.kind(), isNamed ? statement.names() : List.of(), span, parent, damage);
            parent.add(definition);
            addAll(statement.members(), definition, problems, edits);
        }
        edits.addAll(aligning(parent));
    }

    /** A damaged statement may be out of line, and what stands in its place must not be. */
    private static List<Edit> aligning(Definition parent) {
        List<Definition> damaged = parent.members().stream()
                .filter(member -> member.damage().isPresent())
                .toList();
        if (damaged.isEmpty()) {
            return List.of();
        }
        String text = parent.source().text();
        String indent = !parent.is(Statement.Kind.CLASS)
                ? ""
                : parent.members().stream()
                        .filter(member -> member.damage().isEmpty())
                        .map(member -> indentOf(member).of(text))
                        .findFirst()
                        .orElse(indentOf(damaged.get(0)).of(text));
        return damaged.stream()
                .map(PythonParser::indentOf)
                .filter(own -> !own.of(text).equals(indent))
                .map(own -> new Edit(own, indent))
                .toList();
    }

    private static Span indentOf(Definition definition) {
        int start = definition.span().start();
        return new Span(start - definition.source().lines().columnOf(start), start);
    }

    private static Damage damageOf(Span span, Problem problem) {
        String reason = problem.message().matches("(?s)(Indentation|Tab)Error.*")
                ? "has an indentation error"
                : "has a syntax error";
        return new Damage(span, problem.offset(), reason, problem.message());
    }
}
