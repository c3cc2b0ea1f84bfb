package marker.scala.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;

/** A line that holds code. */
record CodeLine(int indent, List<Token> tokens, ScalaHeader header) {
    private static final Set<String> CONTINUATIONS = Set.of(
            ".", ",", "{", "else", "then", "do", "yield", "catch", "finally", "match", "case", "with", "extends",
            "derives", "end");

    static List<CodeLine> of(String text) {
        Lines lines = new Lines(text);
        List<CodeLine> all = new ArrayList<>();
        List<Token> tokens = ScalaLexer.tokens(text);
        int first = 0;
        for (int next = 1; next <= tokens.size(); next++) {
            if (next == tokens.size()
                    || lines.lineOf(tokens.get(next).start())
                            > lines.lineOf(tokens.get(next - 1).end() - 1)) {
                List<Token> own = tokens.subList(first, next);
                all.add(new CodeLine(lines.columnOf(own.get(0).start()), own, new ScalaHeader(text, own)));
                first = next;
            }
        }
        return all;
    }

    Token first() {
        return tokens.get(0);
    }

    Token last() {
        return tokens.get(tokens.size() - 1);
    }

    int braceNesting() {
        return tokens.stream()
                .filter(token -> token.is("{") || token.is("}"))
                .mapToInt(Token::nesting)
                .sum();
    }

    /** Of the {@code def} that starts here; otherwise empty. */
    String functionName() {
        return header.keyword().equals("def") ? header.name().map(Token::name).orElse("") : "";
    }

    boolean startsObject() {
        return header.keyword().equals("object");
    }

    boolean startsDefinition() {
        return !header.keyword().isEmpty() || first().is("@");
    }

    boolean startsValue() {
        return header.keyword().equals("val") || header.keyword().equals("var");
    }

    boolean startsContainer() {
        return ScalaHeader.CONTAINERS.contains(header.keyword())
                || header.keyword().equals("package");
    }

    /** Whether a statement could start here, rather than the one above go on. */
    boolean mayStartStatement() {
        return startsDefinition()
                || !(first().kind() == Token.Kind.CLOSE
                        || first().kind() == Token.Kind.OPERATOR
                        || CONTINUATIONS.contains(first().text()));
    }
}
