package marker.python.drafting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import marker.engine.language.Routine;
import marker.engine.language.TypeName;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;
import marker.python.syntax.PythonLexer;

/** The examples in a solution's docstrings. */
final class Doctests {
    /**
     * One statement of a docstring.
     *
     * @param before those before it that it may depend on
     * @param shown what the docstring shows under it
     */
    private record Step(Definition documented, List<String> before, String code, String shown) {}

    private final List<Step> steps = new ArrayList<>();

    Doctests(Solution solution) {
        solution.definitions()
                .filter(definition -> definition.is(Statement.Kind.OBJECT, Statement.Kind.CLASS, Statement.Kind.DEF))
                .forEach(definition -> Declarations.docstringOf(definition)
                        .ifPresent(docstring -> read(docstring.text(), definition)));
    }

    /** Those of its own docstring, and those of its class's or module's that name it. */
    List<Routine.Example> examplesOf(Definition function, String name, boolean returnsNothing) {
        return steps.stream()
                .filter(step -> !step.shown().isEmpty())
                .filter(step -> step.documented().equals(function)
                        || (function.ancestry().contains(step.documented())
                                && PythonLexer.tokens(step.code()).stream().anyMatch(token -> token.is(name))))
                .map(step -> {
                    boolean throwing = step.shown().startsWith("Traceback");
                    boolean printing = !throwing
                            && (step.code().contains("print(")
                                    || (returnsNothing && step.code().contains(name + "(")));
                    return new Routine.Example(PythonDraftCode.joined(step.before(), step.code()), throwing, printing);
                })
                .toList();
    }

    /** The arguments of each call of that name that does not fail. */
    List<List<List<Token>>> callsOf(String name) {
        List<List<List<Token>>> calls = new ArrayList<>();
        for (Step step : steps) {
            List<Token> tokens = step.shown().startsWith("Traceback") ? List.of() : PythonLexer.tokens(step.code());
            for (int i = 1; i + 1 < tokens.size(); i++) {
                if (tokens.get(i - 1).is(name) && tokens.get(i).is("(")) {
                    calls.add(
                            TypeName.split(tokens.subList(i + 1, Math.max(i + 1, Brackets.after(tokens, i) - 1)), ",")
                                    .stream()
                                    .map(argument -> valueOf(argument, step))
                                    .toList());
                }
            }
        }
        return calls;
    }

    boolean mention(String attribute) {
        return steps.stream().anyMatch(step -> step.code().matches("(?s).*\\." + Pattern.quote(attribute) + "\\b.*"));
    }

    /** A variable stands for what the docstring gave it. */
    private static List<Token> valueOf(List<Token> argument, Step step) {
        return step.before().stream()
                .map(PythonLexer::tokens)
                .filter(earlier -> argument.size() == 1
                        && earlier.size() > 2
                        && earlier.get(0).is(argument.get(0).text())
                        && earlier.get(1).is("="))
                .map(earlier -> earlier.subList(2, earlier.size()))
                .findFirst()
                .orElse(argument);
    }

    private void read(String literal, Definition documented) {
        String text = literal.replaceAll("^\\w*[\"']{3}|[\"']{3}$", "");
        Deque<String> lines = new ArrayDeque<>((literal.matches("(?is)r.*") ? text : text.replace("\\\\", "\\"))
                .lines()
                .map(String::strip)
                .toList());
        List<String> before = new ArrayList<>();
        while (!lines.isEmpty()) {
            String first = lines.remove();
            if (!first.startsWith(">>> ")) {
                continue;
            }
            StringBuilder code = new StringBuilder(first.substring(4));
            while (!lines.isEmpty() && lines.element().matches("\\.\\.\\.( .*)?")) {
                code.append('\n').append(lines.remove().replaceFirst("^\\.\\.\\. ?", ""));
            }
            String statement = PythonLexer.tokens(code.toString()).stream()
                    .reduce((earlier, last) -> last)
                    .map(last -> code.substring(0, last.end()))
                    .orElse("");
            String shown = lines.isEmpty() || lines.element().startsWith(">>>") ? "" : lines.element();
            if (!statement.isEmpty() && !code.toString().contains("+SKIP")) {
                steps.add(new Step(documented, List.copyOf(before), statement, shown));
                // A method that shows a value may also change its object.
                if (shown.isEmpty()
                        || (!before.isEmpty()
                                && !shown.startsWith("Traceback")
                                && statement.matches("(?s)\\w+\\.\\w+\\(.*"))) {
                    before.add(statement);
                }
            }
        }
    }
}
