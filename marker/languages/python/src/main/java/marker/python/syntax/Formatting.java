package marker.python.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marker.engine.syntax.Token;

/** What a formatter may change in Python code. */
public final class Formatting {
    private Formatting() {}

    /** The depth of a block counts, and its width does not. Formatters also change quotes, and add commas. */
    public static List<Token> removedFrom(String text, List<Token> tokens) {
        List<Token> plain = new ArrayList<>();
        Deque<Integer> blocks = new ArrayDeque<>();
        for (List<Token> line : PythonLexer.logicalLines(text, tokens)) {
            int start = line.get(0).start();
            String before = text.substring(text.lastIndexOf('\n', start - 1) + 1, start);
            if (before.isBlank()) {
                while (!blocks.isEmpty() && blocks.element() >= before.length()) {
                    blocks.pop();
                }
                blocks.push(before.length());
            }
            plain.add(new Token(Token.Kind.OTHER, start, start, "depth " + blocks.size()));
            for (int i = 0; i < line.size(); i++) {
                Token token = line.get(i);
                if (!(token.is(",") && i + 1 < line.size() && line.get(i + 1).nesting() < 0)) {
                    plain.add(new Token(
                            token.kind(),
                            token.start(),
                            token.end(),
                            token.text().replace('\'', '"')));
                }
            }
        }
        return plain;
    }
}
