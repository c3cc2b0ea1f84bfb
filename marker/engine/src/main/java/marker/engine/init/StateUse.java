package marker.engine.init;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.Drafting;
import marker.engine.language.Routine;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/**
 * Guesses from a method's words which fields it reads and changes. A wrong guess makes a weaker check, and never a
 * wrong one, since every check is tried on the solution.
 */
final class StateUse {
    private static final Pattern ASSIGNMENT = Pattern.compile("([-+*/%|&^:]|//|\\+\\+|--|::|:\\+|\\+:)?=|\\+\\+|--");
    private static final Pattern CHANGING_CALL = Pattern.compile(
            "(add|put|push|pop|poll|offer|remove|append|insert|extend|clear|set|sort|update|merge|compute|discard|enqueue|dequeue).*");
    private static final Pattern ADDING =
            Pattern.compile("(add|push|put|insert|append|enqueue|offer|deposit|record|register).*");
    private static final Pattern AS_TEXT = Pattern.compile("toString|__str__|__repr__");
    private static final Set<String> ROUND_A_FIELD = Set.of("{", "}", ";", "return", "this", "self", ".");

    private final Classes classes;
    private final Drafting drafting;
    private final Map<Definition, List<Token>> reached = new HashMap<>();
    private final Map<Definition, Set<String>> fields = new HashMap<>();

    StateUse(Classes classes, Drafting drafting) {
        this.classes = classes;
        this.drafting = drafting;
    }

    /** Its body, and those of the functions beside it that it calls. */
    List<Token> tokensOf(Routine routine) {
        return !routine.isWritten()
                ? List.of()
                : reached.computeIfAbsent(routine.definition(), start -> {
                    List<Definition> beside = classes.lineageOf(routine.owner()).stream()
                            .flatMap(type -> type.members().stream())
                            .filter(member -> member.is(Statement.Kind.DEF)
                                    && !member.name().equals(routine.owner().name()))
                            .toList();
                    return Graphs.reachable(List.of(start), caller -> calledBy(caller, beside)).stream()
                            .flatMap(function -> bodyOf(function).stream())
                            .toList();
                });
    }

    /** Whether it does nothing but show a field. */
    boolean isGetter(Routine routine) {
        List<String> words = bodyOf(routine.definition()).stream()
                .filter(token -> token.kind() != Token.Kind.LITERAL && !ROUND_A_FIELD.contains(token.text()))
                .map(Token::text)
                .toList();
        return routine.kind() == Routine.Kind.METHOD
                && routine.parameters().isEmpty()
                && words.size() == 1
                && fieldsOf(routine).contains(words.get(0));
    }

    boolean hasGetters(Definition type) {
        return classes.membersOf(type).stream().anyMatch(member -> rankOf(member) == 0);
    }

    Set<String> changedBy(Routine method) {
        Set<String> changed = new LinkedHashSet<>();
        List<Token> tokens = tokensOf(method);
        for (int i = 0; method.kind() == Routine.Kind.METHOD && i < tokens.size(); i++) {
            if (fieldsOf(method).contains(tokens.get(i).text()) && isChangedAt(tokens, i)) {
                changed.add(tokens.get(i).text());
            }
        }
        return changed;
    }

    /** A method to call first, so that what the other reads is not empty. None if the constructor fills that. */
    Optional<Routine> fillerFor(Routine method, Definition type) {
        return fillerOf(readBy(method), type);
    }

    /** A method such as {@code add}, if the type's objects start empty. */
    Optional<Routine> adderOf(Definition type) {
        return classes.membersOf(type).stream()
                .findFirst()
                .flatMap(any -> fillerOf(fieldsOf(any), type))
                .filter(filler -> ADDING.matcher(filler.name()).matches());
    }

    /** Whether some code changes the object in a variable, through a method or a field. */
    boolean changes(List<Token> code, String variable, Definition type) {
        return IntStream.range(2, code.size())
                .filter(i -> code.get(i - 2).is(variable) && code.get(i - 1).is("."))
                .anyMatch(i -> isChangedAt(code, i)
                        || classes.membersOf(type).stream()
                                .anyMatch(member -> code.get(i).is(member.name())
                                        && !changedBy(member).isEmpty()));
    }

    private Optional<Routine> fillerOf(Set<String> wanted, Definition type) {
        Set<String> unfilled = new HashSet<>(wanted);
        classes.makersOf(type).stream().limit(1).forEach(maker -> unfilled.removeAll(setFromParameters(maker)));
        return classes.membersOf(type).stream()
                .filter(other -> !Collections.disjoint(changedBy(other), unfilled))
                .min(Comparator.<Routine, Boolean>comparing(
                                other -> !ADDING.matcher(other.name()).matches())
                        .thenComparing(other -> other.parameters().isEmpty()));
    }

    /** For each field that the method changes, the plainest way to see it, so that few tasks depend on each other. */
    List<Routine> witnessesOf(Routine method, Definition type, Predicate<Routine> isUsable) {
        Set<String> changed = changedBy(method);
        return (changed.isEmpty() && method.returnsNothing() ? readBy(method) : changed)
                .stream()
                        .flatMap(field -> classes.membersOf(type).stream()
                                .filter(other ->
                                        !other.equals(method) && readBy(other).contains(field) && isUsable.test(other))
                                .min(Comparator.comparing(this::rankOf))
                                .stream())
                        .distinct()
                        .sorted(Comparator.comparing(this::rankOf))
                        .toList();
    }

    /** What shows a whole object: its getters and fields, or else what it can be asked without arguments. */
    List<Routine> viewsOf(Definition type) {
        List<Routine> views = classes.membersOf(type).stream()
                .filter(member -> member.parameters().isEmpty()
                        && !member.returnsNothing()
                        && changedBy(member).isEmpty())
                .toList();
        int best = views.stream().mapToInt(this::rankOf).min().orElse(0);
        return views.stream().filter(view -> rankOf(view) == best).toList();
    }

    private int rankOf(Routine witness) {
        if (isGetter(witness) || witness.kind() == Routine.Kind.FIELD) {
            return 0;
        } else if (!changedBy(witness).isEmpty()) {
            return 4;
        }
        return !witness.parameters().isEmpty()
                ? 2
                : AS_TEXT.matcher(witness.name()).matches() ? 3 : 1;
    }

    private Set<String> readBy(Routine routine) {
        Set<String> all = fieldsOf(routine);
        return routine.kind() == Routine.Kind.FIELD
                ? Set.of(routine.name())
                : tokensOf(routine).stream()
                        .flatMap(token -> token.kind() == Token.Kind.LITERAL
                                        && routine.definition()
                                                .source()
                                                .grammar()
                                                .mayHoldCode(token)
                                ? Stream.of(token.text().split("\\W+", -1))
                                : Stream.of(token.text()))
                        .filter(all::contains)
                        .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<String> setFromParameters(Routine constructor) {
        List<Token> tokens = tokensOf(constructor);
        Set<String> parameters =
                constructor.parameters().stream().map(Routine.Parameter::name).collect(toSet());
        Set<String> set = new HashSet<>(parameters);
        for (int i = 1; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).is("=") && parameters.contains(tokens.get(i + 1).text())) {
                set.add(tokens.get(i - 1).text());
            }
        }
        return set;
    }

    private Set<String> fieldsOf(Routine routine) {
        return fields.computeIfAbsent(
                routine.owner(),
                owner -> classes.lineageOf(owner).stream()
                        .flatMap(type -> drafting.fieldsOf(type).stream())
                        .collect(toSet()));
    }

    private static boolean isChangedAt(List<Token> tokens, int field) {
        int next = field + 1;
        boolean changed = field > 0 && tokens.get(field - 1).text().matches("\\+\\+|--");
        while (next + 1 < tokens.size() && tokens.get(next).text().matches("[\\[(.]")) {
            boolean selects = tokens.get(next).is(".");
            changed |= selects
                    && CHANGING_CALL.matcher(tokens.get(next + 1).text()).matches();
            next = selects ? next + 2 : Brackets.after(tokens, next);
        }
        return changed
                || (next < tokens.size()
                        && ASSIGNMENT.matcher(tokens.get(next).text()).matches());
    }

    /** A name after a dot is another object's, unless it follows the word for this one. */
    private static List<Definition> calledBy(Definition caller, List<Definition> beside) {
        List<Token> body = bodyOf(caller);
        Set<String> words = IntStream.range(0, body.size())
                .filter(i -> i < 2
                        || !body.get(i - 1).is(".")
                        || body.get(i - 2).text().matches("this|self|super"))
                .mapToObj(i -> body.get(i).text())
                .collect(toSet());
        return beside.stream().filter(other -> words.contains(other.name())).toList();
    }

    private static List<Token> bodyOf(Definition function) {
        return function.body().map(function.source()::tokens).orElse(List.of());
    }
}
