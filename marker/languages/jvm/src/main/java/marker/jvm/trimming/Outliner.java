package marker.jvm.trimming;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** Splits the definitions of some files into pieces. */
public abstract class Outliner {
    /** The word with which code goes through all the constants of an enum. */
    static final String VALUES = "values";

    private static final List<String> ALL_CONSTANTS =
            List.of(VALUES, "valueOf", "ordinal", "fromOrdinal", "getEnumConstants", "EnumSet");

    protected final Trimming.Grain grain;
    protected final List<Definition> types;
    protected final Roles roles;

    protected Outliner(List<Definition> all, Trimming.Grain grain, Roles roles) {
        this.grain = grain;
        this.types = all.stream().filter(Definition::isType).toList();
        this.roles = roles;
    }

    /** The statements of a block, without its braces. */
    protected abstract List<List<Token>> split(List<Token> block, Lines lines);

    /** The name of the local value or function that a statement defines. */
    protected abstract Optional<String> declaredBy(List<Token> statement);

    /** Whether what an import of this path brings can be used only by its name. */
    protected abstract boolean isUsedOnlyByName(List<String> path);

    /** Adds a definition that is neither a package nor an import. */
    protected void addMember(Definition definition, Piece parent) {
        Role role = roles.of(definition);
        List<String> names = Roles.namesOf(definition);
        Piece piece = parent.add(definition.span(), role, role == Role.CONSTANT ? asConstant(names) : names);
        if (grain != Trimming.Grain.DEFINITIONS) {
            addInnerPieces(definition, piece);
        }
        definition.members().forEach(member -> add(member, piece));
    }

    /** Those that are smaller than a definition. */
    protected void addInnerPieces(Definition definition, Piece piece) {
        statementsOf(roles.stepsOf(definition), definition.source()).forEach(step -> addStep(step, piece));
    }

    protected final List<List<Token>> statementsOf(List<Token> body, SourceText source) {
        return Statements.of(body, inside -> split(inside, source.lines()));
    }

    final void add(Definition definition, Piece parent) {
        if (definition.is(Statement.Kind.PACKAGE) || definition.isWrapper()) {
            definition.members().forEach(member -> add(member, parent));
        } else if (definition.is(Statement.Kind.IMPORT)) {
            List<String> names = importedBy(definition);
            parent.add(definition.span(), names.isEmpty() ? Role.ALWAYS : Role.IMPORT, names);
        } else {
            addMember(definition, parent);
        }
    }

    protected static List<String> asConstant(List<String> names) {
        return Stream.concat(names.stream(), ALL_CONSTANTS.stream()).toList();
    }

    /** One that asserts is a part of every test, whatever it names. */
    protected final void addStep(List<Token> tokens, Piece parent) {
        Optional<String> local = declaredBy(tokens);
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
            return isUsedOnlyByName(path) ? List.of(last) : List.of();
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
