package marker.java.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.language.Compiler;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Flaw;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Construct;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Syntax;

/** Parses a Java file as it is, or else round its damage. */
public final class JavaFileReader {
    private final SourceText source;
    private final Compiler compiler;
    private final Optional<CompactFile> compact;

    /** {@code release} is the Java that it is compiled for. */
    public JavaFileReader(SourceText source, Compiler compiler, int release) {
        this.compact = release < CompactFile.FIRST_RELEASE ? Optional.empty() : CompactFile.of(source, source.tokens());
        this.source = source;
        this.compiler = compiler;
    }

    public SourceFile read() {
        SourceFile file = parsed();
        Optional<Definition> type =
                file.root().all().filter(Definition::isTopLevel).findFirst();
        if (compact.isEmpty() || type.isEmpty()) {
            return file;
        }
        List<Edit> edits = new ArrayList<>(List.of(compact.get().baseImport()));
        edits.addAll(file.edits());
        edits.addAll(compact.get().additions(type.get()));
        return new SourceFile(source, file.root(), edits, file.constructs(), file.flaws(), null);
    }

    private SourceFile parsed() {
        List<Edit> wrapping = compact.map(CompactFile::wrapping).orElse(List.of());
        EditedText text = new EditedText(source.text(), wrapping);
        Syntax whole = compiler.parse(text.text());
        if (whole.parses()) {
            return fileOf(whole, text, wrapping, List.of());
        }
        JavaRecovery recovery = new JavaRecovery(source, compiler, compact);
        List<Edit> needed =
                Stream.concat(recovery.edits().stream(), wrapping.stream()).toList();
        List<Edit> edits = new ArrayList<>(needed);
        recovery.damage().forEach(damage -> edits.add(Edit.blank(damage.span(), source.text())));
        EditedText repaired = new EditedText(source.text(), edits);
        Syntax rest = compiler.parse(repaired.text());
        if (!rest.parses()) {
            Definition root = Definition.rootOf(source);
            Problem first = whole.problems().get(0);
            Damage all =
                    new Damage(root.span(), text.originalOf(first.offset()), "cannot be read as Java", first.message());
            return new SourceFile(source, root, List.of(new Edit(root.span(), "")), List.of(), List.of(), all);
        }
        SourceFile file = fileOf(rest, repaired, needed, recovery.flaws());
        for (Damage damage : recovery.damage()) {
            Definition parent = file.root().at(damage.span().start());
            while (!parent.is(Statement.Kind.CLASS, Statement.Kind.PACKAGE)
                    || parent.damage().isPresent()) {
                parent = parent.parent().orElseThrow();
            }
            JavaHeader header = new JavaHeader(source.text(), source.tokens(damage.span()));
            Statement.Kind kind = header.kind() == Statement.Kind.PACKAGE ? Statement.Kind.EXPRESSION : header.kind();
            parent.add(new Definition(source, kind, header.name().stream().toList(), damage.span(), parent, damage));
        }
        return file;
    }

    private SourceFile fileOf(Syntax syntax, EditedText text, List<Edit> edits, List<Flaw> flaws) {
        Definition root = Definition.rootOf(source);
        addAll(syntax.statements(), root, text);
        List<Construct> constructs = syntax.constructs().stream()
                .map(construct -> new Construct(
                        construct.kind(),
                        construct.spans().stream()
                                .map(span -> originalOf(span, text))
                                .toList()))
                .toList();
        return new SourceFile(source, root, edits, constructs, flaws, null);
    }

    private void addAll(List<Statement> statements, Definition parent, EditedText text) {
        for (Statement statement : statements) {
            Span span = statement.kind() == Statement.Kind.PACKAGE ? parent.span() : originalOf(statement.span(), text);
            Definition definition = new Definition(source, statement.kind(), statement.names(), span, parent, null);
            parent.add(definition);
            addAll(statement.members(), definition, text);
        }
    }

    /** By its last character, since an edit may start just after that. */
    private Span originalOf(Span span, EditedText text) {
        return new Span(
                text.originalOf(span.start()), Math.min(source.text().length(), text.originalOf(span.end() - 1) + 1));
    }
}
