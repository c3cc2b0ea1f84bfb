package marker.java.syntax;

import java.util.ArrayList;
import java.util.List;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Token;

/** Splits Java tokens into declarations by their brackets alone. */
public final class JavaMembers {
    private JavaMembers() {}

    /** The declarations of a file or of a class's body. */
    public static List<List<Token>> of(List<Token> tokens) {
        List<List<Token>> members = new ArrayList<>();
        for (int start = 0; start < tokens.size(); ) {
            int end = endOf(tokens, start);
            members.add(tokens.subList(start, end));
            start = end;
        }
        return members;
    }

    /** Just past the semicolon or brace that ends the declaration which starts there. */
    static int endOf(List<Token> tokens, int start) {
        boolean initialised = false;
        int index = start;
        while (index < tokens.size()) {
            Token token = tokens.get(index);
            initialised |= token.is("=");
            index = token.kind() == Token.Kind.OPEN ? Brackets.after(tokens, index) : index + 1;
            if (token.is(";") || token.is("}") || (token.is("{") && !initialised)) {
                break;
            }
        }
        return index;
    }
}
