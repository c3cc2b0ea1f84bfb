package marker.python.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.syntax.Cursor;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Python's tokens. Unlike {@code tokenize}, it goes on after an error, and needs no interpreter. */
public final class PythonLexer extends Cursor {
    private static final Pattern STRING_PREFIX = Pattern.compile("(?i)[rubft]|[bft]r|r[bft]");
    private static final Pattern NUMBER =
            Pattern.compile("0[xXbBoO]\\w*+|(?:\\d[\\d_]*+\\.?+[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][-+]?\\d++)?+[jJ]?+");
    private static final Pattern OPERATOR = Pattern.compile("->|:=|(?:\\*\\*|//|<<|>>|[-+*/%&|^@<>=!])=?+|~");

    private PythonLexer(String text, Span span) {
        super(text, span);
    }

    public static List<Token> tokens(String text, Span span) {
        return new PythonLexer(text, span).remainingTokens();
    }

    public static List<Token> tokens(String text) {
        return tokens(text, new Span(0, text.length()));
    }

    /** The tokens of each simple statement, or of each line that opens a block. */
    public static List<List<Token>> logicalLines(String text, List<Token> tokens) {
        List<List<Token>> lines = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth = Math.max(0, depth + tokens.get(i).nesting());
            boolean ends = i + 1 == tokens.size()
                    || (depth == 0
                            && (tokens.get(i).is(";")
                                    || breaksTheLine(text.substring(
                                            tokens.get(i).end(),
                                            tokens.get(i + 1).start()))));
            if (ends) {
                lines.add(tokens.subList(start, i + 1));
                start = i + 1;
            }
        }
        return lines;
    }

    private static boolean breaksTheLine(String gap) {
        return gap.contains("#") || gap.replace("\\\n", "").contains("\n");
    }

    @Override
    protected Token.Kind advance() {
        int start = at;
        if (takes(NUMBER)) {
            return Token.Kind.NUMBER;
        }
        while (at < limit && isInAName(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        boolean isQuote = peek(0) == '"' || peek(0) == '\'';
        if (isQuote
                && (at == start
                        || STRING_PREFIX.matcher(text.substring(start, at)).matches())) {
            skipString();
            return Token.Kind.LITERAL;
        } else if (at > start) {
            return Token.Kind.WORD;
        }
        return takes(OPERATOR) ? Token.Kind.OPERATOR : punctuation();
    }

    @Override
    protected void skipBlanks() {
        while (at < limit) {
            if (peek(0) == '#') {
                skipLine();
            } else if (Character.isWhitespace(peek(0)) || sees("\\\n")) {
                at++;
            } else {
                return;
            }
        }
    }

    private static boolean isInAName(int character) {
        return Character.isUnicodeIdentifierPart(character) && !Character.isIdentifierIgnorable(character);
    }

    /** One that is never closed ends with its line. */
    private void skipString() {
        int start = at;
        String quote =
                sees(String.valueOf(peek(0)).repeat(3)) ? text.substring(at, at + 3) : text.substring(at, at + 1);
        at += quote.length();
        while (at < limit && !sees(quote) && (quote.length() > 1 || peek(0) != '\n')) {
            at += peek(0) == '\\' ? 2 : 1;
        }
        if (at < limit && sees(quote)) {
            at += quote.length();
        } else if (quote.length() > 1) {
            at = start;
            skipLine();
        }
    }

    private boolean takes(Pattern pattern) {
        if (Character.isLetter(peek(0))) {
            return false;
        }
        Matcher matcher = pattern.matcher(text).region(at, limit);
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }
}
