package marker.engine.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import org.apache.commons.lang3.StringUtils;

/**
 * The code of one test. It is found by brackets and indentation, so that no test file is parsed for each submission.
 *
 * @param tokens never empty
 */
record WrittenTest(SourceText source, List<Token> tokens) {
    private static final int MAX_STATEMENT_CHARS = 1_000;
    private static final int MAX_BODY_CHARS = 6_000;

    /** The statement that starts at an offset, or on its line. {@code next} is the offset of the file's next test. */
    static Optional<WrittenTest> at(SourceText source, List<Token> all, int offset, int next) {
        int first = 0;
        while (first < all.size() && all.get(first).end() <= offset) {
            first++;
        }
        if (first == all.size()) {
            return Optional.empty();
        }
        while (first > 0
                && !startsALine(source, all, first)
                && !all.get(first - 1).text().matches("[{};]")) {
            first--;
        }
        int indent = indentOf(source, all.get(first));
        boolean inAnnotation = all.get(first).text().startsWith("@");
        int depth = all.get(first).nesting();
        int end = first + 1;
        for (; end < all.size(); end++) {
            Token token = all.get(end);
            if (depth == 0) {
                boolean outdented = startsALine(source, all, end) && indentOf(source, token) <= indent;
                boolean isAnother = token.start() >= next && token.kind() != Token.Kind.LITERAL;
                if (token.nesting() < 0 || isAnother || (outdented && !inAnnotation && !token.is("{"))) {
                    break;
                }
                inAnnotation = startsALine(source, all, end) ? token.text().startsWith("@") : inAnnotation;
                inAnnotation &= !token.is("{");
            }
            depth += token.nesting();
        }
        return Optional.of(new WrittenTest(source, all.subList(first, end)));
    }

    /** False if only the class or the file around the test is known, as for a test whose name is computed. */
    boolean isTheTestAlone() {
        int depth = 0;
        for (Token token : tokens) {
            if (depth == 0 && (token.is("class") || token.is("import"))) {
                return false;
            } else if (depth == 0 && (token.is("{") || token.is(":"))) {
                return true;
            }
            depth += token.nesting();
        }
        return tokens.stream().anyMatch(token -> token.is("("));
    }

    String body() {
        return textOf(0, tokens.size(), MAX_BODY_CHARS);
    }

    Set<String> words() {
        return tokens.stream()
                .filter(token -> token.kind() == Token.Kind.WORD)
                .map(Token::name)
                .collect(Collectors.toSet());
    }

    /** With the other lines of a call that is written on several. Empty if the line is not one of the test's. */
    Optional<String> statementAt(int line) {
        int first = 0;
        while (first < tokens.size() && source.lines().lineOf(tokens.get(first).start()) != line) {
            first++;
        }
        if (first == tokens.size()) {
            return Optional.empty();
        }
        int named = first;
        while (first > 0 && continues(first)) {
            first--;
        }
        int end = first;
        int depth = 0;
        while (end < tokens.size() && (end <= named || depth > 0 || continues(end))) {
            depth += tokens.get(end).nesting();
            end++;
        }
        return Optional.of(textOf(first, end, MAX_STATEMENT_CHARS));
    }

    private boolean continues(int index) {
        return !startsALine(source, tokens, index)
                || tokens.get(index).text().matches("[.)]")
                || tokens.get(index - 1).text().matches("[(,.]");
    }

    private String textOf(int first, int end, int room) {
        String text = new Span(tokens.get(first).start(), tokens.get(end - 1).end()).of(source.text());
        String flush =
                text.replace("\r", "").replaceAll("\n[ \t]{0," + indentOf(source, tokens.get(first)) + "}", "\n");
        return StringUtils.abbreviate(flush, "…", room);
    }

    private static boolean startsALine(SourceText source, List<Token> tokens, int index) {
        return source.lines().lineOf(tokens.get(index).start())
                > source.lines().lineOf(tokens.get(index - 1).end() - 1);
    }

    private static int indentOf(SourceText source, Token token) {
        String line = source.lines().span(source.lines().lineOf(token.start())).of(source.text());
        return line.length() - line.stripLeading().length();
    }
}
