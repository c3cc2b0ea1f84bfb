package marker.engine.syntax;

import java.util.List;
import java.util.OptionalInt;

/** Compares two pieces of code, whatever their layout and comments. */
public final class CodeDifference {
    private CodeDifference() {}

    /** The offset in the copy at which it first departs from the original; nothing if it never does. */
    public static OptionalInt firstIn(List<Token> copy, List<Token> original) {
        List<Token> ours = withoutSpaces(original);
        List<Token> theirs = withoutSpaces(copy);
        int same = 0;
        while (same < ours.size()
                && same < theirs.size()
                && plain(ours.get(same)).equals(plain(theirs.get(same)))) {
            same++;
        }
        if (same == ours.size() && same == theirs.size()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                theirs.isEmpty()
                        ? 0
                        : theirs.get(Math.min(same, theirs.size() - 1)).start());
    }

    /** A lexer makes a token of a no-break space. */
    private static List<Token> withoutSpaces(List<Token> tokens) {
        return tokens.stream().filter(token -> !token.text().equals("\u00A0")).toList();
    }

    /** A formatter indents the lines of a text block too. */
    private static String plain(Token token) {
        return token.text().replaceAll("\n[ \t]++", "\n");
    }
}
