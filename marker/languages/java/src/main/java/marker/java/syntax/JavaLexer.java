package marker.java.syntax;

import java.util.List;
import marker.engine.syntax.Cursor;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Splits any text into Java's tokens. An unclosed string or comment ends with its line, and is left to the compiler. */
public final class JavaLexer extends Cursor {
    /** Longest first. Angle brackets are never joined to each other, since they may close two type arguments. */
    private static final List<String> OPERATORS = List.of(
            "->", "::", "++", "--", "&&", "||", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=");

    private boolean commentsClose = true;

    private JavaLexer(String text, Span span) {
        super(text, span);
    }

    public static List<Token> tokens(String text) {
        return tokens(text, new Span(0, text.length()));
    }

    public static List<Token> tokens(String text, Span span) {
        return new JavaLexer(text, span).remainingTokens();
    }

    @Override
    protected Token.Kind advance() {
        char c = peek(0);
        if (sees("/*")) {
            skipLine();
            return Token.Kind.OTHER;
        } else if (c == '"' || c == '\'') {
            literal(sees("\"\"\"") ? "\"\"\"" : String.valueOf(c));
            return Token.Kind.LITERAL;
        } else if (Character.isDigit(c)) {
            while (Character.isJavaIdentifierPart(peek(0)) || peek(0) == '.' || (peek(0) == '-' && peek(-1) == 'e')) {
                at++;
            }
            return Token.Kind.NUMBER;
        } else if (Character.isJavaIdentifierStart(c)) {
            while (Character.isJavaIdentifierPart(peek(0))) {
                at++;
            }
            return Token.Kind.WORD;
        } else if ("!%&*+-/:<=>?^|~".indexOf(c) >= 0) {
            at += OPERATORS.stream().anyMatch(this::sees) ? 2 : 1;
            return Token.Kind.OPERATOR;
        }
        return punctuation();
    }

    private void literal(String quote) {
        at += quote.length();
        boolean block = quote.length() > 1 && text.indexOf(quote, at) >= 0;
        while (at < limit && !sees(quote) && (block || peek(0) != '\n')) {
            at += peek(0) == '\\' && peek(1) != '\n' ? 2 : 1;
        }
        at += sees(quote) ? quote.length() : 0;
    }

    @Override
    protected void skipBlanks() {
        while (at < limit) {
            if (Character.isWhitespace(peek(0))) {
                at++;
            } else if (sees("//")) {
                skipLine();
            } else {
                int close = commentsClose && sees("/*") ? text.indexOf("*/", at + 2) : -1;
                commentsClose &= close >= 0 || !sees("/*");
                if (close < 0) {
                    return;
                }
                at = close + 2;
            }
        }
    }
}
