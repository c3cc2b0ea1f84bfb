package marker.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import marker.protocol.code.Span;

/** A lexer's place in a span of text. What lies past the span reads as line ends. */
public abstract class Cursor {
    protected final String text;
    protected final int limit;
    protected int at;

    protected Cursor(String text, Span span) {
        this.text = text;
        this.at = span.start();
        this.limit = span.end();
    }

    /** Moves past one token. */
    protected abstract Token.Kind advance();

    /** Moves past white space and comments. */
    protected abstract void skipBlanks();

    protected final List<Token> remainingTokens() {
        List<Token> tokens = new ArrayList<>();
        for (skipBlanks(); at < limit; skipBlanks()) {
            int start = at;
            Token.Kind kind = advance();
            at = Math.min(at, limit);
            tokens.add(new Token(kind, start, at, text.substring(start, at)));
        }
        return tokens;
    }

    protected final Token.Kind punctuation() {
        char c = peek(0);
        at++;
        return "([{".indexOf(c) >= 0 ? Token.Kind.OPEN : ")]}".indexOf(c) >= 0 ? Token.Kind.CLOSE : Token.Kind.OTHER;
    }

    protected final void skipLine() {
        while (at < limit && peek(0) != '\n') {
            at++;
        }
    }

    protected final boolean sees(String wanted) {
        return at + wanted.length() <= limit && text.startsWith(wanted, at);
    }

    protected final char peek(int ahead) {
        return at + ahead < limit ? text.charAt(at + ahead) : '\n';
    }
}
