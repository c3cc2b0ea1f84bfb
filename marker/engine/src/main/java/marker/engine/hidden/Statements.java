package marker.engine.hidden;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import marker.compiler.Span;
import marker.engine.lexing.Token;
import marker.engine.syntax.JavaMembers;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;

/** Splits the body of a method or block, by its tokens alone. */
final class Statements {
    private static final Set<String> CONTINUATIONS =
            Set.of("else", "catch", "finally", "then", "do", "yield", "end", ".", ";");

    private Statements() {}

    static Span spanOf(List<Token> tokens) {
        return new Span(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
    }

    /** The statements of a body, which may come with its braces. */
    static List<List<Token>> of(List<Token> body, SourceText source) {
        boolean braced = !body.isEmpty() && body.get(0).is("{") && JavaMembers.afterBrackets(body, 0) == body.size();
        List<Token> inside = braced ? body.subList(1, body.size() - 1) : body;
        List<List<Token>> statements = new ArrayList<>();
        for (List<Token> next : source.isJava() ? JavaMembers.of(inside) : byLines(inside, source.lines())) {
            if (!statements.isEmpty() && CONTINUATIONS.contains(next.get(0).text())) {
                statements.get(statements.size() - 1).addAll(next);
            } else {
                statements.add(new ArrayList<>(next));
            }
        }
        return statements;
    }

    /** The block that a statement ends in, from its brace or after its colon; empty if there is none. */
    static List<Token> lastBlockOf(List<Token> tokens, Lines lines) {
        for (int i = 0; i < tokens.size(); i = after(tokens, i)) {
            Token token = tokens.get(i);
            if (token.is("{") && after(tokens, i) == tokens.size()) {
                return tokens.subList(i, tokens.size());
            }
            if (token.is(":")
                    && i + 1 < tokens.size()
                    && lines.lineOf(tokens.get(i + 1).start()) > lines.lineOf(token.start())) {
                return tokens.subList(i + 1, tokens.size());
            }
        }
        return List.of();
    }

    /** The name of the local value or function that a statement defines. */
    static Optional<String> declaredBy(List<Token> tokens, boolean isJava) {
        if (!isJava) {
            int name = tokens.get(0).is("lazy") ? 2 : 1;
            return Optional.of(name)
                    .filter(at -> at < tokens.size()
                            && tokens.get(at - 1).text().matches("val|var|def")
                            && tokens.get(at).kind() == Token.Kind.WORD)
                    .map(at -> tokens.get(at).name());
        }
        List<Token> head = tokens.stream()
                .takeWhile(token -> !token.text().matches("[=;]"))
                .toList();
        boolean declares = head.size() > 1
                && head.stream()
                        .allMatch(token ->
                                token.kind() == Token.Kind.WORD || token.text().matches("[<>.,?\\[\\]]+"))
                && !head.get(0).text().matches("return|throw|assert")
                && head.get(head.size() - 1).kind() == Token.Kind.WORD
                && !head.get(head.size() - 2).is(".");
        return declares ? Optional.of(head.get(head.size() - 1).name()) : Optional.empty();
    }

    /** The constants of a Java enum, each with its comma. */
    static List<List<Token>> constantsOf(List<Token> type, Lines lines) {
        List<Token> body = lastBlockOf(type, lines);
        List<List<Token>> constants = new ArrayList<>();
        int start = 1;
        for (int i = start; i < body.size(); i = after(body, i)) {
            boolean last = body.get(i).is(";") || i == body.size() - 1;
            if ((last || body.get(i).is(",")) && i > start) {
                constants.add(body.subList(start, last ? i : i + 1));
                start = i + 1;
            }
            if (last) {
                break;
            }
        }
        return constants;
    }

    /** The variables of a Java declaration such as {@code int a = 1, b;}, each with its value and its comma. */
    static List<List<Token>> variablesOf(List<Token> declaration, List<String> names) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 1; i + 1 < declaration.size() && starts.size() < names.size(); i = after(declaration, i)) {
            if (declaration.get(i).is(names.get(starts.size()))
                    && (starts.isEmpty() || declaration.get(i - 1).is(","))
                    && declaration.get(i + 1).text().matches("[=,;\\[]")) {
                starts.add(i);
            }
        }
        starts.add(declaration.size() - 1);
        return IntStream.range(1, starts.size())
                .mapToObj(i -> declaration.subList(starts.get(i - 1), starts.get(i)))
                .toList();
    }

    private static List<List<Token>> byLines(List<Token> tokens, Lines lines) {
        List<List<Token>> statements = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); ) {
            int next = after(tokens, i);
            if (next == tokens.size()
                    || tokens.get(i).is(";")
                    || (lines.lineOf(tokens.get(next).start())
                                    > lines.lineOf(tokens.get(next - 1).start())
                            && lines.columnOf(tokens.get(next).start())
                                    <= lines.columnOf(tokens.get(0).start()))) {
                statements.add(tokens.subList(start, next));
                start = next;
            }
            i = next;
        }
        return statements;
    }

    private static int after(List<Token> tokens, int index) {
        return tokens.get(index).nesting() > 0 ? JavaMembers.afterBrackets(tokens, index) : index + 1;
    }
}
