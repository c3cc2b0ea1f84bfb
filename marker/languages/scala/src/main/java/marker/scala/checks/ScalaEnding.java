package marker.scala.checks;

import java.util.List;
import java.util.Set;
import marker.engine.syntax.CallArguments;
import marker.engine.syntax.Token;
import marker.scala.syntax.ScalaLexer;

/** Finds the last expression of a check, which may follow other statements, with or without braces round them all. */
final class ScalaEnding {
    private static final Set<String> GOES_ON = Set.of(
            ".", "else", "catch", "finally", "case", "match", "then", "do", "yield", "end", "with", "extends", "{");
    private static final Set<String> NEEDS_MORE =
            Set.of(".", ",", "else", "try", "finally", "then", "do", "yield", "new", "throw");

    private ScalaEnding() {}

    static List<Token> of(String code) {
        List<Token> tokens = ScalaLexer.tokens(code);
        while (isBlock(tokens)
                || (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";"))) {
            tokens = tokens.subList(isBlock(tokens) ? 1 : 0, tokens.size() - 1);
        }
        int last = 0;
        int depth = 0;
        boolean indented = false;
        for (int i = 1; i < tokens.size(); i++) {
            Token before = tokens.get(i - 1);
            Token token = tokens.get(i);
            depth += before.nesting();
            if (depth > 0) {
                continue;
            }
            boolean newLine = code.substring(before.end(), token.start()).contains("\n");
            if (newLine) {
                indented = columnOf(token, code) > columnOf(tokens.get(0), code);
            }
            boolean goesOn = GOES_ON.contains(token.text())
                    || token.kind() == Token.Kind.OPERATOR
                    || NEEDS_MORE.contains(before.text())
                    || (before.kind() == Token.Kind.OPERATOR && !before.is("???"));
            if (!indented && (before.is(";") ? !token.is("else") : newLine && !goesOn)) {
                last = i;
            }
        }
        return tokens.subList(last, tokens.size());
    }

    private static boolean isBlock(List<Token> tokens) {
        if (tokens.size() < 2 || !tokens.get(0).is("{")) {
            return false;
        }
        int depth = 0;
        for (Token token : tokens.subList(0, tokens.size() - 1)) {
            depth += token.nesting();
            if (depth == 0) {
                return false;
            }
        }
        return true;
    }

    private static int columnOf(Token token, String code) {
        return token.start() - code.lastIndexOf('\n', token.start()) - 1;
    }

    /** The part of an argument that is its value. Empty if that cannot be passed through a method, as a lambda cannot. */
    static List<Token> valueOf(List<Token> argument) {
        List<Token> value =
                argument.size() > 2 && argument.get(1).is("=") ? argument.subList(2, argument.size()) : argument;
        boolean special = CallArguments.outermost(value).stream()
                        .anyMatch(token -> token.text().matches("=>|_|:|\\*|using"))
                || value.get(0).is("{")
                || (value.size() == 1 && value.get(0).kind() != Token.Kind.WORD);
        return special ? List.of() : value;
    }
}
