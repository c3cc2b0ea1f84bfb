package marker.scala.syntax;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.language.Compiler;
import marker.engine.language.Parser;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Flaw;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Construct;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Syntax;

/** Parses a file as it is, else as a script, else round its damage. */
public final class ScalaFileReader {
    private static final int MAX_BLAMED = 20;

    private record Attempt(List<Edit> edits, List<Damage> damage, EditedText text, Syntax syntax) {}

    private final SourceText source;
    private final Compiler compiler;
    private final String wrapper;
    private final boolean alone;
    private final Set<String> wantedNames;
    private final boolean scala3;

    public ScalaFileReader(SourceText source, Compiler compiler, Parser.Context context, boolean scala3) {
        this.source = source;
        this.compiler = compiler;
        this.wrapper = SourceFile.WRAPPER + context.number();
        this.alone = context.alone();
        this.wantedNames = context.wantedNames();
        this.scala3 = scala3;
    }

    public SourceFile read() {
        List<Edit> shebang = source.text().startsWith("#!")
                ? List.of(Edit.blank(source.lines().span(1), source.text()))
                : List.of();
        Conflicts conflicts = Conflicts.in(source);
        Attempt whole = best(shebang, List.of());
        Optional<SourceFile> asItIs = conflicts.noise().isEmpty()
                ? parsed(whole, List.of()).or(() -> withTabsAsSpaces(shebang, whole))
                : Optional.empty();
        Set<String> swallowed = asItIs.map(file -> swallowed(file)).orElse(Set.of());
        if (asItIs.isPresent() && swallowed.isEmpty()) {
            return asItIs.get();
        }
        Optional<SourceFile> recovered =
                recovered(shebang, new ScalaRecovery(source, conflicts, compiler, wantedNames, swallowed));
        return Stream.concat(asItIs.stream(), recovered.stream())
                .reduce((first, second) -> exposed(second) > exposed(first) ? second : first)
                .orElseGet(() -> unreadable(whole));
    }

    private Optional<SourceFile> recovered(List<Edit> edits, ScalaRecovery recovery) {
        for (int blamed = 0; blamed < MAX_BLAMED; blamed++) {
            Attempt attempt = best(
                    Stream.concat(edits.stream(), recovery.edits().stream()).toList(), recovery.damage());
            if (attempt.syntax().parses()
                    || !recovery.blame(
                            errorOffset(attempt),
                            attempt.syntax().problems().get(0).message())) {
                return parsed(attempt, recovery.flaws());
            }
        }
        return Optional.empty();
    }

    /** Scala 3 refuses to compare a tab with spaces. The student's editor did, at one of the usual widths. */
    private Optional<SourceFile> withTabsAsSpaces(List<Edit> edits, Attempt failed) {
        if (!failed.syntax().problems().get(0).message().contains("tabs and spaces")) {
            return Optional.empty();
        }
        List<Flaw> flaws = List.of(
                new Flaw(errorOffset(failed), "The indentation mixes tabs and spaces", "tabs were read as spaces"));
        List<Span> indents = CodeLine.of(source.text()).stream()
                .map(line -> new Span(
                        line.first().start() - line.indent(), line.first().start()))
                .filter(indent -> indent.of(source.text()).isBlank()
                        && indent.of(source.text()).contains("\t"))
                .toList();
        return Stream.of(2, 4, 8)
                .map(width -> Stream.concat(
                                edits.stream(),
                                indents.stream()
                                        .map(indent -> new Edit(
                                                indent, indent.of(source.text()).replace("\t", " ".repeat(width)))))
                        .toList())
                .flatMap(widened -> parsed(best(widened, List.of()), flaws).stream())
                .max(Comparator.comparingLong(file -> exposed(file)));
    }

    /** Wanted functions that a slip of braces or indentation has left inside another, which never uses them. */
    private Set<String> swallowed(SourceFile file) {
        List<Definition> hosts = file.root().all().filter(Definition::isTerm).toList();
        return wantedNames.stream()
                .filter(name -> hosts.stream().noneMatch(host -> host.name().equals(name)))
                .filter(name -> hosts.stream()
                        .map(host -> ScalaLexer.tokens(host.text()).stream()
                                .map(Token::text)
                                .toList())
                        .anyMatch(words -> Collections.frequency(words, name) == 1
                                && Collections.indexOfSubList(words, List.of("def", name)) >= 0))
                .collect(toSet());
    }

    private long exposed(SourceFile file) {
        return file.root()
                .all()
                .filter(Definition::isTerm)
                .map(Definition::name)
                .filter(wantedNames::contains)
                .distinct()
                .count();
    }

    private SourceFile unreadable(Attempt whole) {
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
                .forEach(span -> damage.add(new Damage(span, span.start(), "is outside any object", "")));
        Attempt plain = parse(edits, damage);
        return plain.syntax().parses() ? plain : script;
    }

    private Attempt parse(List<Edit> edits, List<Damage> damage) {
        List<Edit> all = new ArrayList<>(edits);
        damage.forEach(damaged -> all.add(new Edit(damaged.span(), placeholderFor(damaged))));
        EditedText text = new EditedText(source.text(), all);
        return new Attempt(edits, List.copyOf(damage), text, compiler.parse(text.text()));
    }

    /** An import is allowed wherever a statement is, except among extension methods. */
    private String placeholderFor(Damage damage) {
        return kindOf(damage) == Statement.Kind.DEF && scala3 ? "def damaged = 0" : "import damaged.statement";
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

    private Optional<SourceFile> parsed(Attempt attempt, List<Flaw> flaws) {
        if (!attempt.syntax().parses()) {
            return Optional.empty();
        }
        Definition root = root();
        addAll(attempt.syntax().statements(), root, attempt);
        List<Construct> constructs = attempt.syntax().constructs().stream()
                .map(construct -> new Construct(
                        construct.kind(),
                        construct.spans().stream()
                                .map(attempt.text()::originalOf)
                                .toList()))
                .toList();
        List<Edit> edits = new ArrayList<>(attempt.edits());
        List<Flaw> allFlaws = new ArrayList<>(flaws);
        // Scala 3 reads a stand-in that is indented further as part of the definition above, so there it must be blank.
        for (Damage damage : attempt.damage()) {
            if (root.all().noneMatch(definition -> definition.damage().equals(Optional.of(damage)))) {
                edits.add(Edit.blank(damage.span(), source.text()));
                allFlaws.add(new Flaw(
                        damage.offset(),
                        "The statement on line "
                                + source.lines().lineOf(damage.span().start()) + " " + damage.reason(),
                        "it was left out"));
            }
        }
        return Optional.of(new SourceFile(source, root, edits, constructs, allFlaws, null));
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
                .filter(damage -> statement.kind() != Statement.Kind.PACKAGE
                        && !statement.name().startsWith(SourceFile.WRAPPER)
                        && damage.span().start() == start)
                .findFirst();
    }

    private Statement.Kind kindOf(Damage damage) {
        return switch (new ScalaHeader(source.text(), damage.span()).keyword()) {
            case "def" -> Statement.Kind.DEF;
            case "val", "var" -> Statement.Kind.VAL;
            case "import" -> Statement.Kind.IMPORT;
            case "class", "trait", "enum", "object", "type" -> Statement.Kind.CLASS;
            default -> Statement.Kind.EXPRESSION;
        };
    }

    private List<String> namesIn(Damage damage) {
        boolean named = kindOf(damage) != Statement.Kind.IMPORT && kindOf(damage) != Statement.Kind.EXPRESSION;
        return new ScalaHeader(source.text(), damage.span())
                .name().filter(name -> named).map(Token::name).stream().toList();
    }

    private Definition root() {
        return new Definition(source, Statement.Kind.PACKAGE, List.of(), everything(), null, null);
    }

    private Span everything() {
        return new Span(0, source.text().length());
    }
}
