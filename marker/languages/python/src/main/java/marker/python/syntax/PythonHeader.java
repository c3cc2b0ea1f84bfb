package marker.python.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** The start of a definition, up to the colon of a function or class, or the equals sign of a value. */
public final class PythonHeader implements Declaration {
    private final String text;
    private final Span span;
    private final List<List<Token>> decorators;
    private final List<Token> own;
    private final int end;

    public PythonHeader(String text, Span span) {
        this.text = text;
        this.span = span;
        List<List<Token>> lines = PythonLexer.logicalLines(text, PythonLexer.tokens(text, span));
        this.decorators = lines.stream().takeWhile(line -> line.get(0).is("@")).toList();
        this.own = lines.size() > decorators.size() ? lines.get(decorators.size()) : List.of();
        this.end = next(0, opensABlock() ? ":" : "=");
    }

    public static PythonHeader of(Definition definition) {
        return new PythonHeader(definition.source().text(), definition.span());
    }

    @Override
    public String declaration() {
        return end == 0
                ? ""
                : text.substring(own.get(0).start(), own.get(end - 1).end());
    }

    @Override
    public Optional<Span> body() {
        return end < own.size() ? Optional.of(new Span(own.get(end).end(), span.end())) : Optional.empty();
    }

    /** A hint in quotes is not evaluated. */
    @Override
    public List<Edit> withHintsDisabled(String message) {
        List<List<Token>> hints = hints();
        boolean namesAHint = hints.stream()
                .flatMap(List::stream)
                .anyMatch(token -> token.kind() == Token.Kind.WORD && message.contains("'" + token.text() + "'"));
        boolean runsOnlyHints =
                decorators.isEmpty() && (opensABlock() ? !declaration().contains("=") : body().isEmpty());
        return hints.stream()
                .filter(hint -> namesAHint || runsOnlyHints)
                .map(hint ->
                        new Span(hint.get(0).start(), hint.get(hint.size() - 1).end()))
                .map(hint -> new Edit(hint, Literals.of(hint.of(text))))
                .toList();
    }

    /** The last word of each, without its arguments. */
    public List<String> decorators() {
        return decorators.stream()
                .map(line -> line.stream()
                        .takeWhile(token -> !token.is("("))
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .text())
                .toList();
    }

    /** The tokens of each type hint. */
    public List<List<Token>> hints() {
        List<List<Token>> hints = new ArrayList<>();
        if (!opensABlock()) {
            hints.add(own.size() > 2 && own.get(1).is(":") ? own.subList(2, Math.max(2, end)) : List.of());
        } else if (!own.get(0).is("class")) {
            int open = next(0, "(");
            int close = open < end ? Math.min(end, Brackets.after(own, open)) - 1 : open;
            for (int start = open + 1; start < close; start = Math.min(close, next(start, ",")) + 1) {
                int stop = Math.min(close, Math.min(next(start, ","), next(start, "=")));
                hints.add(own.subList(Math.min(stop, next(start, ":") + 1), stop));
            }
            hints.add(close + 2 < end && own.get(close + 1).is("->") ? own.subList(close + 2, end) : List.of());
        }
        hints.removeIf(List::isEmpty);
        return hints;
    }

    private boolean opensABlock() {
        return !own.isEmpty() && own.get(0).text().matches("def|async|class");
    }

    /** The place of the next such token that is in no further brackets, or the number of tokens. */
    private int next(int from, String wanted) {
        int index = from;
        for (int depth = 0; index < own.size() && !(depth == 0 && own.get(index).is(wanted)); index++) {
            depth += own.get(index).nesting();
        }
        return index;
    }
}
