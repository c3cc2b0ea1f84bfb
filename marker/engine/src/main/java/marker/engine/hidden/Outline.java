package marker.engine.hidden;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.compiler.Statement;
import marker.engine.hidden.Piece.Role;
import marker.engine.lexing.Token;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.TestBlocks;

/** A course's source files as pieces. */
public final class Outline {
    private static final Set<String> SCALA_HOOKS = Set.of("before", "after", "locally");
    private static final List<String> ALL_CONSTANTS =
            List.of(Names.ALL_CONSTANTS, "valueOf", "ordinal", "fromOrdinal", "getEnumConstants", "EnumSet");

    /** How small the pieces are. */
    public enum Grain {
        /** Whole definitions, which nothing can need that does not name them. */
        DEFINITIONS,
        /** Also a set-up's statements and an enum's constants. Only a run can show that these are not needed. */
        STATEMENTS,
        /** Also implicit values. For checks only: a test may pass without one, and be stricter than it was. */
        IMPLICITS
    }

    private final Grain grain;
    private final List<Definition> types;
    private final Roles roles;
    private final List<Piece> files;

    public Outline(List<SourceFile> sources, Grain grain) {
        List<Definition> all =
                sources.stream().flatMap(file -> file.root().all()).toList();
        this.grain = grain;
        this.types = all.stream().filter(Roles::isType).toList();
        this.roles = new Roles(all, grain);
        this.files = sources.stream().map(source -> new Piece(source.source())).toList();
        IntStream.range(0, sources.size()).forEach(i -> add(sources.get(i).root(), files.get(i)));
    }

    /** The innermost piece at an offset of a file, which is known by its place among the sources. */
    public Piece at(int file, int offset) {
        return files.get(file).at(offset);
    }

    /** The classes and objects with that full name. */
    public List<Piece> typesCalled(String fullName) {
        return types.stream()
                .filter(type -> type.fullName().equals(fullName))
                .flatMap(type -> files.stream()
                        .filter(file -> file.source().equals(type.source()))
                        .map(file -> file.at(type.span().start())))
                .toList();
    }

    /** The names of the classes and objects in the file with that path. */
    public List<String> typesIn(String path) {
        return types.stream()
                .filter(type -> type.source().path().equals(path))
                .map(Definition::name)
                .toList();
    }

    public List<Piece> tests() {
        return all().filter(piece -> piece.is(Role.TEST)).toList();
    }

    Stream<Piece> all() {
        return files.stream().flatMap(Piece::all);
    }

    private void add(Definition definition, Piece parent) {
        if (definition.is(Statement.Kind.PACKAGE) || definition.isWrapper()) {
            definition.members().forEach(member -> add(member, parent));
        } else if (definition.is(Statement.Kind.IMPORT)) {
            List<String> names = importedBy(definition);
            parent.add(definition.span(), names.isEmpty() ? Role.ALWAYS : Role.IMPORT, names);
        } else if (definition.is(Statement.Kind.EXPRESSION)
                && !definition.source().isJava()) {
            addScalaStatement(definition, definition.tokens(), parent);
        } else if (grain != Grain.DEFINITIONS
                && definition.source().isJava()
                && definition.names().size() > 1
                && roles.of(definition) == Role.VARIABLE) {
            Statements.variablesOf(definition.tokens(), definition.names())
                    .forEach(variable -> parent.add(
                            Statements.spanOf(variable),
                            Role.VARIABLE,
                            List.of(variable.get(0).name())));
        } else {
            Role role = roles.of(definition);
            List<String> names = Roles.namesOf(definition);
            Piece piece = parent.add(definition.span(), role, role == Role.CONSTANT ? asConstant(names) : names);
            if (grain != Grain.DEFINITIONS) {
                addConstants(definition, piece);
                Statements.of(roles.stepsOf(definition), definition.source()).forEach(step -> addStep(step, piece));
            }
            definition.members().forEach(member -> add(member, piece));
        }
    }

    private static void addConstants(Definition type, Piece piece) {
        boolean isEnum = type.source().isJava()
                && Roles.isType(type)
                && Roles.headOf(type).stream().anyMatch(token -> token.is("enum"));
        for (List<Token> constant :
                isEnum ? Statements.constantsOf(type.tokens(), type.source().lines()) : List.<List<Token>>of()) {
            if (constant.get(0).kind() == Token.Kind.WORD) {
                piece.add(
                        Statements.spanOf(constant),
                        Role.CONSTANT,
                        asConstant(List.of(constant.get(0).name())));
            }
        }
    }

    private static List<String> asConstant(List<String> names) {
        return Stream.concat(names.stream(), ALL_CONSTANTS.stream()).toList();
    }

    /** A test, a group of tests, a hook such as {@code before}, or a step of the class's own set-up. */
    private void addScalaStatement(Definition around, List<Token> tokens, Piece parent) {
        if (grain == Grain.DEFINITIONS) {
            parent.add(Statements.spanOf(tokens), Role.ALWAYS, List.of());
            return;
        }
        List<Token> block = Statements.lastBlockOf(tokens, around.source().lines());
        boolean holdsTests = tokens.stream()
                .filter(token -> token.is("{") || token.is(":"))
                .anyMatch(token -> TestBlocks.around(around, token.start()).isPresent());
        if (holdsTests
                && (block.isEmpty()
                        || TestBlocks.around(
                                        around,
                                        tokens.get(tokens.size() - block.size() - 1)
                                                .start())
                                .isPresent())) {
            parent.add(Statements.spanOf(tokens), Role.TEST, List.of());
        } else if (!block.isEmpty()
                && (holdsTests || SCALA_HOOKS.contains(tokens.get(0).text()))) {
            Piece group = parent.add(Statements.spanOf(tokens), Role.SET_UP, List.of());
            Statements.of(block, around.source()).forEach(inner -> addScalaStatement(around, inner, group));
        } else if (tokens.get(0).text().matches("behaviou?r")) {
            parent.add(Statements.spanOf(tokens), Role.TEST, List.of());
        } else if (!block.isEmpty() && tokens.get(0).text().matches("describe|[Ff]eature|\".*")) {
            parent.add(Statements.spanOf(tokens), Role.UNKNOWN, List.of());
        } else {
            addStep(tokens, parent);
        }
    }

    /** One that asserts is a part of every test, whatever it names. */
    private static void addStep(List<Token> tokens, Piece parent) {
        Optional<String> local = Statements.declaredBy(tokens, parent.source().isJava());
        boolean asserts = tokens.stream()
                .anyMatch(token ->
                        token.text().matches("(assert|verify|should|must|require)(\\p{Lu}\\w*)?|implicit|given"));
        parent.add(
                Statements.spanOf(tokens),
                asserts ? Role.ALWAYS : local.isPresent() ? Role.VARIABLE : Role.STEP,
                local.stream().toList());
    }

    /** The names by which code uses an import; none if it may be used without any. */
    private List<String> importedBy(Definition statement) {
        List<String> path = statement.tokens().stream()
                .map(Token::name)
                .filter(word -> !word.matches("import|static|[.;]"))
                .toList();
        if (path.size() < 2 || path.stream().anyMatch(word -> word.matches("[{,]|as|given"))) {
            return List.of();
        }
        String last = path.get(path.size() - 1);
        if (!last.matches("[*_]")) {
            // What Scala imports from a library may be implicit.
            Set<String> own = types.stream().map(Definition::name).collect(toSet());
            return statement.source().isJava() || path.stream().anyMatch(own::contains) ? List.of(last) : List.of();
        }
        List<Definition> owners = types.stream()
                .filter(type -> type.name().equals(path.get(path.size() - 2)))
                .toList();
        return owners.stream().allMatch(roles::showsAllItsMembers)
                ? owners.stream()
                        .flatMap(type -> type.members().stream())
                        .flatMap(member -> Roles.namesOf(member).stream())
                        .toList()
                : List.of();
    }
}
