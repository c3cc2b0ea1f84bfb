package marker.python;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.language.Mistakes;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.python.syntax.Parameter;

/** What a token of Python might have been written as by mistake. */
final class PythonMistakes implements Mistakes {
    private static final Map<String, List<String>> OPERATORS = Map.ofEntries(
            Map.entry("+", List.of("-", "*")),
            Map.entry("-", List.of("+")),
            Map.entry("*", List.of("+")),
            Map.entry("/", List.of("//", "*")),
            Map.entry("//", List.of("/", "%")),
            Map.entry("%", List.of("//")),
            Map.entry("**", List.of("*")),
            Map.entry("<", List.of("<=", ">")),
            Map.entry("<=", List.of("<", ">=")),
            Map.entry(">", List.of(">=", "<")),
            Map.entry(">=", List.of(">", "<=", "==")),
            Map.entry("==", List.of("!=")),
            Map.entry("!=", List.of("==")),
            Map.entry("&", List.of("|")),
            Map.entry("+=", List.of("-=", "=")),
            Map.entry("-=", List.of("+=")),
            Map.entry("*=", List.of("+=")),
            Map.entry("//=", List.of("/=")),
            Map.entry("not", List.of("")));

    private static final List<List<String>> CONFUSED_WORDS =
            List.of(List.of("True", "False"), List.of("and", "or"), List.of("break", "continue"));

    private static final List<List<String>> CONFUSED_CALLS = List.of(
            List.of("min", "max"),
            List.of("any", "all"),
            List.of("lower", "upper"),
            List.of("startswith", "endswith"),
            List.of("find", "rfind"),
            List.of("lstrip", "rstrip"),
            List.of("isalpha", "isalnum"),
            List.of("isupper", "islower"),
            List.of("keys", "values"),
            List.of("floor", "ceil"),
            List.of("union", "intersection"),
            List.of("append", "extend"));

    /** Methods that are easy to leave out. */
    private static final Set<String> FORGOTTEN = Set.of("strip", "lower", "upper", "casefold", "copy");

    /** What stands in place of a function that was forgotten. */
    private static final Map<String, String> NOT_CALLED =
            Map.of("abs", "", "sorted", "list", "reversed", "list", "set", "list");

    @Override
    public List<Edit> at(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        List<Edit> edits = new ArrayList<>();
        insteadOf(tokens, index).forEach(other -> edits.add(new Edit(new Span(token.start(), token.end()), other)));
        if (FORGOTTEN.contains(token.text())
                && is(tokens, index - 1, ".")
                && is(tokens, index + 1, "(")
                && is(tokens, index + 2, ")")) {
            edits.add(new Edit(
                    new Span(
                            tokens.get(index - 1).start(), tokens.get(index + 2).end()),
                    ""));
        }
        return edits;
    }

    @Override
    public List<String> constantConditions() {
        return List.of("(True)", "(False)");
    }

    @Override
    public boolean isAlternative(Definition definition) {
        return definition.is(Statement.Kind.VAL)
                && definition
                        .parent()
                        .filter(type -> type.is(Statement.Kind.CLASS)
                                && type.declaration().matches("(?s).*Enum\\s*\\)"))
                        .isPresent();
    }

    /** Without types, nearly every other swap fails at once and so shows nothing. */
    @Override
    public boolean areAlike(Definition function, String parameter, String other) {
        Map<String, String> hints = new HashMap<>();
        Parameter.allOf(function)
                .forEach(each -> hints.put(
                        each.name(), each.hint().stream().map(Token::text).collect(joining())));
        return hints.containsKey(parameter) && hints.get(parameter).equals(hints.get(other));
    }

    /** A script's statements count too. Those of a module that reads no input only try its functions out. */
    @Override
    public Optional<Span> codeOf(Definition definition) {
        if (definition.is(Statement.Kind.VAL) && isAlternative(definition)) {
            return Optional.empty();
        } else if (!definition.is(Statement.Kind.EXPRESSION)) {
            return Mistakes.super.codeOf(definition);
        }
        List<Token> tokens = definition.tokens();
        Definition module = definition.parent().orElseThrow();
        boolean isGuard = is(tokens, 1, "__name__") && is(tokens, 4, ":");
        boolean reads = (isGuard ? tokens : module.tokens())
                .stream().anyMatch(token -> token.text().matches("input|stdin|argv"));
        return Optional.of(new Span(
                        isGuard ? tokens.get(4).end() : definition.span().start(),
                        definition.span().end()))
                .filter(any -> module.isSingleton()
                        && (reads
                                || module.members().stream()
                                        .noneMatch(member -> member.is(Statement.Kind.DEF, Statement.Kind.CLASS))));
    }

    private static List<String> insteadOf(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        String text = token.text();
        if (token.kind() == Token.Kind.NUMBER) {
            return Mistakes.neighboursOf(text.replace("_", ""));
        } else if (token.kind() == Token.Kind.LITERAL) {
            return isOnlyForPeople(tokens, index) ? List.of() : List.of(text.matches("\"\"|''") ? "\" \"" : "\"\"");
        } else if (token.is("in")) {
            return is(tokens, index - 1, "not") ? List.of() : List.of("not in");
        } else if (token.is("is")) {
            return is(tokens, index + 1, "not") ? List.of() : List.of("is not");
        } else if (token.kind() == Token.Kind.WORD && !token.is("not") && is(tokens, index + 1, "(")) {
            boolean forgettable =
                    NOT_CALLED.containsKey(text) && !is(tokens, index - 1, ".") && !is(tokens, index + 2, ")");
            return forgettable
                    ? List.of(requireNonNull(NOT_CALLED.get(text)))
                    : Stream.of(CONFUSED_CALLS, CONFUSED_WORDS)
                            .flatMap(pairs -> Mistakes.partnersOf(token, pairs).stream())
                            .toList();
        }
        return OPERATORS.getOrDefault(text, Mistakes.partnersOf(token, CONFUSED_WORDS));
    }

    /** A docstring, a prompt, or an exception's message. No check compares these. */
    private static boolean isOnlyForPeople(List<Token> tokens, int index) {
        boolean isDocstring = (index == 0 && tokens.size() > 1 && tokens.get(1).kind() == Token.Kind.WORD)
                || tokens.get(index).text().matches("(?is)r?(\"\"\"|''').*");
        return isDocstring
                || (is(tokens, index - 1, "(") && (is(tokens, index - 2, "input") || is(tokens, index - 3, "raise")));
    }

    private static boolean is(List<Token> tokens, int index, String wanted) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(wanted);
    }
}
