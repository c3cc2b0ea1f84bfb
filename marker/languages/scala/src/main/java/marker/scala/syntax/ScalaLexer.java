package marker.scala.syntax;

import java.util.ArrayList;
import java.util.List;
import marker.engine.syntax.Cursor;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/**
 * Splits any text into Scala's tokens. The compilers' own scanners give up on an unclosed string or comment; here it
 * ends with its line. Whether code is valid is always left to the compiler.
 */
public final class ScalaLexer extends Cursor {
    private static final String OPERATOR_CHARS = "!#%&*+-/:<=>?@\\^|~";
    private static final int MAX_NESTED_STRINGS = 20;

    /** Each unclosed comment costs a search to the end of the text. */
    private static final int MAX_UNCLOSED = 50;

    private final List<Span> unclosed = new ArrayList<>();

    private int nestedStrings;

    private ScalaLexer(String text, Span span) {
        super(text, span);
    }

    public static List<Token> tokens(String text) {
        return tokens(text, new Span(0, text.length()));
    }

    public static List<Token> tokens(String text, Span span) {
        return new ScalaLexer(text, span).remainingTokens();
    }

    /** The comments that the compiler would find no end to, as far as they are taken to go here. */
    public static List<Span> unclosedComments(String text) {
        ScalaLexer lexer = new ScalaLexer(text, new Span(0, text.length()));
        for (lexer.skipBlanks(); lexer.at < lexer.limit; lexer.skipBlanks()) {
            lexer.advance();
        }
        return lexer.unclosed;
    }

    @Override
    protected Token.Kind advance() {
        char c = peek(0);
        if (c == '"') {
            string(false);
            return Token.Kind.LITERAL;
        } else if (c == '\'' && (peek(2) == '\'' || peek(1) == '\\')) {
            at += peek(1) == '\\' ? 3 : 2;
            skipPast('\'');
            return Token.Kind.LITERAL;
        } else if (c == '`') {
            at++;
            skipPast('`');
            return Token.Kind.WORD;
        } else if (Character.isDigit(c)) {
            number();
            return Token.Kind.NUMBER;
        } else if (Character.isJavaIdentifierStart(c) && !isOperator(c)) {
            return word();
        } else if (isOperator(c)) {
            operator();
            return Token.Kind.OPERATOR;
        }
        return punctuation();
    }

    private Token.Kind word() {
        int start = at;
        while (at < limit && Character.isJavaIdentifierPart(peek(0))) {
            at++;
        }
        if (peek(0) == '"') {
            string(true);
            return Token.Kind.LITERAL;
        }
        if (at - start > 1 && text.charAt(at - 1) == '_') {
            operator();
        }
        return Token.Kind.WORD;
    }

    private void number() {
        while (Character.isLetterOrDigit(peek(0))
                || peek(0) == '_'
                || (peek(0) == '.' && Character.isDigit(peek(1)))
                || ((peek(0) == '-' || peek(0) == '+')
                        && Character.toLowerCase(peek(-1)) == 'e'
                        && Character.isDigit(peek(1)))) {
            at++;
        }
    }

    private void operator() {
        while (isOperator(peek(0)) && !sees("//") && !sees("/*")) {
            at++;
        }
    }

    private void string(boolean interpolated) {
        if (sees("\"\"\"")) {
            longString();
            return;
        }
        at++;
        while (at < limit && peek(0) != '"' && peek(0) != '\n') {
            if (interpolated && sees("${") && nestedStrings < MAX_NESTED_STRINGS) {
                splice();
            } else {
                boolean escape =
                        peek(0) == '\\' || (interpolated && peek(0) == '$' && (peek(1) == '$' || peek(1) == '"'));
                at += escape && peek(1) != '\n' ? 2 : 1;
            }
        }
        at += peek(0) == '"' ? 1 : 0;
    }

    private void splice() {
        nestedStrings++;
        at += 2;
        for (int depth = 1; depth > 0 && at < limit && peek(0) != '\n'; ) {
            depth += peek(0) == '{' ? 1 : peek(0) == '}' ? -1 : 0;
            if (sees("//") || sees("/*")) {
                at++;
            } else {
                advance();
            }
        }
        nestedStrings--;
    }

    /** One that runs over a definition has lost its end, and met the start of the next. */
    private void longString() {
        int close = text.indexOf("\"\"\"", at + 3);
        if (close < 0 || close + 3 > limit || startsALine(at, close, "def ")) {
            skipLine();
            return;
        }
        at = close + 3;
        while (peek(0) == '"') {
            at++;
        }
    }

    @Override
    protected void skipBlanks() {
        while (at < limit) {
            if (Character.isWhitespace(peek(0))) {
                at++;
            } else if (sees("//")) {
                skipLine();
            } else if (sees("/*")) {
                blockComment();
            } else {
                return;
            }
        }
    }

    private void blockComment() {
        int start = at;
        int depth = 0;
        while (at < limit && unclosed.size() < MAX_UNCLOSED) {
            int change = sees("/*") ? 1 : sees("*/") ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
            if (depth == 0) {
                return;
            }
        }
        // It ends at the next closer, unless that is another comment's.
        int close = unclosed.size() < MAX_UNCLOSED ? text.indexOf("*/", start + 2) : -1;
        at = start;
        if (close >= 0 && close + 2 <= limit && !startsALine(start, close, "/*")) {
            at = close + 2;
        } else {
            skipLine();
        }
        unclosed.add(new Span(start, at));
    }

    private boolean startsALine(int from, int to, String start) {
        return text.substring(from, to)
                .lines()
                .skip(1)
                .anyMatch(line -> line.stripLeading().startsWith(start));
    }

    private void skipPast(char closer) {
        while (at < limit && peek(0) != closer && peek(0) != '\n') {
            at++;
        }
        at += peek(0) == closer ? 1 : 0;
    }

    private static boolean isOperator(char c) {
        int type = Character.getType(c);
        return OPERATOR_CHARS.indexOf(c) >= 0 || type == Character.MATH_SYMBOL || type == Character.OTHER_SYMBOL;
    }
}
