package marker.jvm.trimming;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** Tells the definitions that code must name from those that a framework or the compiler calls. */
public abstract class Roles {
    private static final String TEST_ANNOTATION = "\\w*Test|TestFactory|TestTemplate|Theory";
    private static final String HOOK_ANNOTATION = "(Before|After)(Each|All|Class)?";
    private static final String HOOK_NAME = "setUp|tearDown|(before|after)(Each|All)";
    private static final String IDLE_ANNOTATION =
            "SuppressWarnings|SafeVarargs|[Dd]eprecated|Nullable|NonNull|tailrec|inline|nowarn|unused|volatile";
    private static final String CALLED_UNNAMED =
            "toString|equals|hashCode|apply|unapply(Seq)?|update|map|flatMap" + "|foreach|withFilter|unary_.*|.*_=";

    protected final Trimming.Grain grain;
    private final boolean statementsAreHooks;
    private final Set<String> typeNames;
    private final Set<String> wordsOfHooks;

    /** {@code statementsAreHooks} if a statement in a class is an initialiser, and can be no test. */
    protected Roles(List<Definition> all, Trimming.Grain grain, boolean statementsAreHooks) {
        this.statementsAreHooks = statementsAreHooks;
        this.grain = grain;
        this.typeNames =
                all.stream().filter(Definition::isType).map(Definition::name).collect(toSet());
        this.wordsOfHooks = Definition.wordsIn(all.stream().filter(each -> isHook(each, statementsAreHooks)));
    }

    static List<String> namesOf(Definition definition) {
        if (!definition.is(Statement.Kind.EXTENSION)) {
            return isConstructor(definition) ? List.of() : definition.names();
        }
        List<Token> tokens = definition.tokens();
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).is("def"))
                .mapToObj(i -> tokens.get(i).name())
                .toList();
    }

    /** Its annotations, modifiers and keyword, and for a type its parents. What is in brackets is left out. */
    public static List<Token> headOf(Definition definition) {
        List<Token> tokens = definition.tokens();
        int end = definition.members().isEmpty()
                ? definition.span().end()
                : definition.members().get(0).span().start();
        return IntStream.iterate(
                        0,
                        i -> i < tokens.size()
                                && tokens.get(i).start() < end
                                && !tokens.get(i).text().matches("[{=]"),
                        i -> tokens.get(i).nesting() > 0 ? Brackets.after(tokens, i) : i + 1)
                .mapToObj(tokens::get)
                .toList();
    }

    public Role of(Definition definition) {
        List<String> annotations = annotationsOf(definition);
        if (grain == Trimming.Grain.IMPLICITS && has(definition, "implicit|given")) {
            return Role.UNKNOWN;
        } else if (definition.isType()) {
            return annotations.contains("Nested") || has(definition, "implicit|given") ? Role.ALWAYS : Role.TYPE;
        } else if (isTest(definition)) {
            return Role.TEST;
        } else if (isHook(definition, statementsAreHooks)) {
            return Role.SET_UP;
        } else if (definition.is(Statement.Kind.ENUM_CASE)) {
            return grain == Trimming.Grain.DEFINITIONS ? Role.ALWAYS : Role.CONSTANT;
        }
        boolean calledUnnamed = namesOf(definition).isEmpty()
                || annotations.stream().anyMatch(name -> !name.matches(IDLE_ANNOTATION))
                || has(definition, "override|implicit|given")
                || (definition.is(Statement.Kind.DEF)
                        && (definition.name().matches(CALLED_UNNAMED) || isImplementedUnnamed(definition)))
                || mayOverride(definition);
        return calledUnnamed ? Role.ALWAYS : definition.is(Statement.Kind.VAL) ? Role.VARIABLE : Role.HELPER;
    }

    /** The body of a hook, a constructor or a procedure that a hook calls; nothing for any other definition. */
    List<Token> stepsOf(Definition definition) {
        if (definition.is(Statement.Kind.EXPRESSION)) {
            return Statements.lastBlockOf(
                    definition.tokens(), definition.source().lines());
        }
        boolean setsUp = isHook(definition, statementsAreHooks)
                || isConstructor(definition)
                || (wordsOfHooks.contains(definition.name()) && has(definition, "void|Unit") && !isTest(definition));
        return definition
                .body()
                .filter(body -> setsUp && definition.is(Statement.Kind.DEF))
                .map(definition.source()::tokens)
                .orElse(List.of());
    }

    /** Whether all that an import of its members can bring is used by a name that is written in it. */
    boolean showsAllItsMembers(Definition type) {
        return !has(type, "extends|implements|enum")
                && type.members().stream().noneMatch(member -> has(member, "implicit|given"));
    }

    /** Whether code can implement the method without naming it. */
    protected abstract boolean isImplementedUnnamed(Definition method);

    /** Whether the member could override a library's with no word that says so. */
    protected abstract boolean canOverrideSilently(Definition member);

    private boolean mayOverride(Definition member) {
        if (has(member, "private|static") || !canOverrideSilently(member)) {
            return false;
        }
        return member.parent()
                .filter(Definition::isType)
                .filter(type -> type.members().stream()
                        .noneMatch(
                                other -> isTest(other) || (!statementsAreHooks && other.is(Statement.Kind.EXPRESSION))))
                .filter(type -> headOf(type).stream()
                        .dropWhile(token -> !token.text().matches("extends|implements"))
                        .anyMatch(token -> token.text().matches("\\p{Lu}.*") && !typeNames.contains(token.text())))
                .isPresent();
    }

    private static boolean isTest(Definition definition) {
        return definition.is(Statement.Kind.DEF)
                && annotationsOf(definition).stream().anyMatch(name -> name.matches(TEST_ANNOTATION));
    }

    private static boolean isHook(Definition definition, boolean statementsAreHooks) {
        return definition.is(Statement.Kind.EXPRESSION)
                ? statementsAreHooks
                : definition.is(Statement.Kind.DEF)
                        && (annotationsOf(definition).stream().anyMatch(name -> name.matches(HOOK_ANNOTATION))
                                || (definition.name().matches(HOOK_NAME)
                                        && has(definition, "override|protected|public")));
    }

    private static boolean isConstructor(Definition definition) {
        return definition.is(Statement.Kind.DEF)
                && definition
                        .parent()
                        .filter(type -> definition.name().equals(type.name())
                                || definition.name().matches("this|<init>"))
                        .isPresent();
    }

    private static boolean has(Definition definition, String words) {
        return headOf(definition).stream().anyMatch(token -> token.text().matches(words));
    }

    /** By their simple names. */
    private static List<String> annotationsOf(Definition definition) {
        List<Token> head = headOf(definition);
        return IntStream.range(0, head.size() - 1)
                .filter(i -> head.get(i).is("@"))
                .mapToObj(i -> {
                    int last = i + 1;
                    while (last + 2 < head.size() && head.get(last + 1).is(".")) {
                        last += 2;
                    }
                    return head.get(last).text();
                })
                .toList();
    }
}
