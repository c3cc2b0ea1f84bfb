package marker.java.checks;

import java.util.List;
import java.util.Set;
import marker.engine.syntax.Code;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaLexer;

/**
 * A check's code, split in front of its last expression or statement.
 *
 * @param last its tokens, without a closing semicolon or a {@code return}
 */
record JavaEnding(Code front, Code ending, List<Token> last) {
    private static final Set<String> GOES_ON = Set.of("else", "catch", "finally", "instanceof");
    private static final Set<String> STATEMENTS = Set.of("for", "while", "do", "if", "try", "{");

    static JavaEnding of(Code code) {
        List<Token> tokens = JavaLexer.tokens(code.text());
        int count = tokens.size()
                - (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";") ? 1 : 0);
        if (count == 0) {
            return new JavaEnding(code.slice(0, 0), code.slice(0, 0), List.of());
        }
        int last = 0;
        int depth = 0;
        for (int i = 0; i + 1 < count; i++) {
            depth += tokens.get(i).nesting();
            Token next = tokens.get(i + 1);
            boolean goesOn = GOES_ON.contains(next.text())
                    || (next.is("while") && tokens.get(last).is("do"));
            boolean ends = tokens.get(i).is(";") || (tokens.get(i).is("}") && next.kind() == Token.Kind.WORD);
            last = depth == 0 && ends && !goesOn ? i + 1 : last;
        }
        int first = tokens.get(last).is("return") && last + 1 < count ? last + 1 : last;
        Code ending =
                code.slice(tokens.get(first).start(), tokens.get(count - 1).end());
        return new JavaEnding(code.slice(0, tokens.get(last).start()), ending, JavaLexer.tokens(ending.text()));
    }

    /** Such as a loop, which has no value. */
    boolean isStatement() {
        return !last.isEmpty() && STATEMENTS.contains(last.get(0).text());
    }
}
