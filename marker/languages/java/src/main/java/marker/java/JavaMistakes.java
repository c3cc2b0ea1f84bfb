package marker.java;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.engine.language.Mistakes;
import marker.engine.syntax.Token;
import marker.jvm.JvmMistakes;

/** The mistakes that only Java allows. */
final class JavaMistakes extends JvmMistakes {
    private static final Map<String, List<String>> OPERATORS =
            Map.of("++", List.of("--"), "--", List.of("++"), "+=", List.of("-=", "="), "*=", List.of("+="));

    private static final List<List<String>> CONFUSED = List.of(
            List.of("break", "continue"),
            List.of("anyMatch", "allMatch"),
            List.of("limit", "skip"),
            List.of("addFirst", "addLast"),
            List.of("removeFirst", "removeLast"),
            List.of("containsKey", "containsValue"),
            List.of("MAX_VALUE", "MIN_VALUE"));

    @Override
    protected List<String> insteadOf(Token token, boolean selected) {
        return OPERATORS.getOrDefault(
                token.text(),
                Stream.concat(super.insteadOf(token, selected).stream(), Mistakes.partnersOf(token, CONFUSED).stream())
                        .toList());
    }

    @Override
    protected int endOfCall(List<Token> tokens, int name) {
        boolean emptyBrackets = name + 2 < tokens.size()
                && tokens.get(name + 1).is("(")
                && tokens.get(name + 2).is(")");
        return tokens.get(emptyBrackets ? name + 2 : name).end();
    }
}
