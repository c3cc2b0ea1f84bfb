package marker.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.compiler.Construct;
import marker.compiler.Problem;
import marker.compiler.Span;
import marker.compiler.Statement;
import marker.compiler.Syntax;
import marker.engine.toolchain.Compiler;

/** Parses a file as it is, else as a script, else round its damage. */
final class SourceFileReader {
    /** Stands where a damaged statement was; an import is allowed everywhere. */
    private static final String PLACEHOLDER = "import damaged.statement";

    private static final int MAX_BLAMED = 20;

    private record Attempt(List<Edit> edits, List<Damage> damage, EditedText text, Syntax syntax) {}

    private final SourceText source;
    private final Compiler compiler;
    private final String wrapper;
    private final boolean alone;

    SourceFileReader(SourceText source, Compiler compiler, String wrapper, boolean alone) {
        this.source = source;
        this.compiler = compiler;
        this.wrapper = wrapper;
        this.alone = alone;
    }

    SourceFile read(Set<String> wantedNames) {
        List<Edit> shebang = source.text().startsWith("#!")
                ? List.of(Edit.blank(source.lines().span(1)))
                : List.of();
        Conflicts conflicts = Conflicts.in(source);
        Attempt whole = best(shebang, List.of());
        if (whole.syntax().parses() && conflicts.markerLines().isEmpty()) {
            return fileOf(whole, List.of());
        }
        Recovery recovery = new Recovery(source, conflicts, compiler, wantedNames);
        for (int blamed = 0; blamed < MAX_BLAMED; blamed++) {
            Attempt attempt = best(
                    Stream.concat(shebang.stream(), recovery.edits().stream()).toList(), recovery.damage());
            if (attempt.syntax().parses()) {
                return fileOf(attempt, recovery.unclosed());
            }
            Problem problem = attempt.syntax().problems().get(0);
            if (!recovery.blame(attempt.text().originalOf(problem.offset()), problem.message())) {
                break;
            }
        }
        Problem first =
                whole.syntax().problems().stream().findFirst().orElse(new Problem("", 0, "unresolved merge conflict"));
        Damage damage = new Damage(
                everything(), whole.text().originalOf(first.offset()), "cannot be read as Scala", first.message());
        return new SourceFile(source, root(), List.of(new Edit(everything(), "")), List.of(), List.of(), damage);
    }

    /** Loose functions and statements get an object round them, so that they load, and fail, like any other members. */
    private Attempt best(List<Edit> edits, List<Damage> damage) {
        Attempt plain = parse(edits, damage);
        if (plain.syntax().parses() && !(alone && hasLooseCode(plain.syntax().statements(), plain))) {
            return plain;
        }
        List<Edit> wrapped = new ArrayList<>(edits);
        wrapped.add(Edit.insert(afterPackageClauses(), "\nobject " + wrapper + " {\n"));
        wrapped.add(Edit.insert(source.text().length(), "\n}\n"));
        Attempt script = parse(wrapped, damage);
        if (!script.syntax().parses()) {
            boolean gotFurther = !plain.syntax().parses() && errorOffset(script) > errorOffset(plain);
            return gotFurther ? script : plain;
        }
        List<Statement> top = insidePackages(script.syntax().statements());
        if (top.size() != 1 || !top.get(0).name().equals(wrapper)) {
            return plain;
        }
        return alone ? script : withoutLooseStatements(edits, script, top.get(0));
    }

    /** Other files must go on seeing this one's top level, so it is the loose statements that give way. */
    private Attempt withoutLooseStatements(List<Edit> edits, Attempt script, Statement top) {
        List<Damage> damage = new ArrayList<>(script.damage());
        top.members().stream()
                .filter(member -> member.kind() == Statement.Kind.EXPRESSION)
                .map(member -> script.text().originalOf(member.span()))
                .forEach(span -> damage.add(new Damage(span, span.start(), "stands outside any object", "")));
        Attempt plain = parse(edits, damage);
        return plain.syntax().parses() ? plain : script;
    }

    private Attempt parse(List<Edit> edits, List<Damage> damage) {
        List<Edit> all = new ArrayList<>(edits);
        damage.forEach(damaged -> all.add(new Edit(damaged.span(), PLACEHOLDER)));
        EditedText text = new EditedText(source.text(), all);
        return new Attempt(edits, List.copyOf(damage), text, compiler.parse(text.text()));
    }

    private boolean hasLooseCode(List<Statement> statements, Attempt attempt) {
        return insidePackages(statements).stream().anyMatch(statement -> switch (statement.kind()) {
            case DEF, VAL, TYPE, EXTENSION, EXPRESSION -> true;
            default ->
                damageAt(statement, attempt)
                        .filter(damage -> !namesIn(damage).isEmpty())
                        .isPresent();
        });
    }

    private static List<Statement> insidePackages(List<Statement> statements) {
        return statements.size() == 1 && statements.get(0).kind() == Statement.Kind.PACKAGE
                ? insidePackages(statements.get(0).members())
                : statements;
    }

    private int afterPackageClauses() {
        return CodeLine.of(source.text()).stream()
                .takeWhile(line -> line.first().is("package")
                        && line.header().templateOpener().isEmpty())
                .mapToInt(line -> line.last().end())
                .max()
                .orElse(0);
    }

    private static int errorOffset(Attempt attempt) {
        return attempt.text().originalOf(attempt.syntax().problems().get(0).offset());
    }

    private SourceFile fileOf(Attempt attempt, List<Integer> unclosed) {
        Definition root = root();
        addAll(attempt.syntax().statements(), root, attempt);
        List<Construct> constructs = attempt.syntax().constructs().stream()
                .map(construct -> new Construct(
                        construct.kind(),
                        construct.spans().stream()
                                .map(attempt.text()::originalOf)
                                .toList()))
                .toList();
        return new SourceFile(source, root, attempt.edits(), constructs, unclosed, null);
    }

    private void addAll(List<Statement> statements, Definition parent, Attempt attempt) {
        for (Statement statement : statements) {
            Span span = statement.kind() == Statement.Kind.PACKAGE && statements.size() == 1
                    ? parent.span()
                    : attempt.text().originalOf(statement.span());
            Definition definition = damageAt(statement, attempt)
                    .map(damage ->
                            new Definition(source, kindOf(damage), namesIn(damage), damage.span(), parent, damage))
                    .orElseGet(() -> new Definition(source, statement.kind(), statement.names(), span, parent, null));
            parent.add(definition);
            addAll(statement.members(), definition, attempt);
        }
    }

    private static Optional<Damage> damageAt(Statement statement, Attempt attempt) {
        int start = attempt.text().originalOf(statement.span().start());
        return attempt.damage().stream()
                .filter(damage -> statement.kind() == Statement.Kind.IMPORT
                        && damage.span().start() == start)
                .findFirst();
    }

    private Statement.Kind kindOf(Damage damage) {
        return switch (new Header(source.text(), damage.span()).keyword()) {
            case "def" -> Statement.Kind.DEF;
            case "val", "var" -> Statement.Kind.VAL;
            case "import" -> Statement.Kind.IMPORT;
            case "class", "trait", "enum", "object", "type" -> Statement.Kind.CLASS;
            default -> Statement.Kind.EXPRESSION;
        };
    }

    private List<String> namesIn(Damage damage) {
        boolean named = kindOf(damage) != Statement.Kind.IMPORT && kindOf(damage) != Statement.Kind.EXPRESSION;
        return new Header(source.text(), damage.span())
                .name().filter(name -> named).map(Token::name).stream().toList();
    }

    private Definition root() {
        return new Definition(source, Statement.Kind.PACKAGE, List.of(), everything(), null, null);
    }

    private Span everything() {
        return new Span(0, source.text().length());
    }
}
