package marker.engine.init;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.Spread;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** Finds the constants with which some code compares things. */
final class ComparedConstants {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=", "%", "case", "in");
    private static final Pattern WHOLE_TEXT = Pattern.compile("equals.*|(starts|ends)[wW]ith");
    private static final Pattern PIECE_OF_TEXT = Pattern.compile("split|contains|indexOf|count|find|replace");

    /** Such text means the same between double quotes in any language. */
    private static final Pattern PLAIN_TEXT = Pattern.compile("([\"'])([ -~&&[^\"'\\\\]]{1,20})\\1");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("(\\d{1,6}(\\.\\d{1,4})?)[lLfFdD]?");

    /** Small numbers come up by chance. */
    private static final BigDecimal LEAST = BigDecimal.valueOf(5);

    private static final int MOST = 10;

    private final Map<String, Token> named = new HashMap<>();

    ComparedConstants(Solution solution) {
        solution.definitions()
                .filter(value -> value.is(Statement.Kind.VAL) && value.header().isStatic())
                .forEach(value -> value.body()
                        .map(value.source()::tokens)
                        .filter(tokens -> tokens.size() == 1)
                        .ifPresent(tokens -> named.put(value.name(), tokens.get(0))));
    }

    Spread.Constants in(List<Token> tokens) {
        return in(tokens, LEAST);
    }

    /** With the small numbers too, which a menu has, and the empty line that often ends an input. */
    Spread.Constants inProgram(List<Token> tokens) {
        Spread.Constants found = in(tokens, BigDecimal.ZERO);
        Stream<String> empty = tokens.stream()
                .filter(token -> token.text().matches("\"\"|''|isEmpty|isBlank"))
                .limit(1)
                .map(any -> "");
        return new Spread.Constants(
                found.numbers(), Stream.concat(found.texts().stream(), empty).toList(), "");
    }

    private Spread.Constants in(List<Token> tokens, BigDecimal least) {
        Set<BigDecimal> numbers = new LinkedHashSet<>();
        Set<String> texts = new LinkedHashSet<>();
        StringBuilder characters = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            String literal =
                    named.getOrDefault(tokens.get(i).text(), tokens.get(i)).text();
            boolean negative = textAt(tokens, i - 1).equals("-") && COMPARISONS.contains(textAt(tokens, i - 2));
            boolean compared = negative
                    || COMPARISONS.contains(textAt(tokens, i - 1))
                    || (COMPARISONS.contains(textAt(tokens, i + 1))
                            && !textAt(tokens, i + 1).equals("%"));
            String call = textAt(tokens, i - 1).equals("(")
                    ? textAt(tokens, i - 2)
                    : textAt(tokens, i + 1).equals(".") ? textAt(tokens, i + 2) : "";
            Matcher number = PLAIN_NUMBER.matcher(literal.replace("_", ""));
            Matcher text = PLAIN_TEXT.matcher(literal);
            if (compared && number.matches() && new BigDecimal(number.group(1)).compareTo(least) >= 0) {
                numbers.add(new BigDecimal((negative ? "-" : "") + number.group(1)));
            } else if (text.matches()) {
                boolean isAlphabet = textAt(tokens, i - 1).equals("in")
                        || PIECE_OF_TEXT.matcher(call).matches();
                boolean isWhole =
                        !isAlphabet && (compared || WHOLE_TEXT.matcher(call).matches());
                if (isAlphabet || (isWhole && text.group(2).length() == 1)) {
                    characters.append(text.group(2));
                }
                if (isWhole) {
                    texts.add(text.group(2));
                }
            }
        }
        return new Spread.Constants(
                numbers.stream().limit(MOST).toList(),
                texts.stream().limit(MOST).toList(),
                characters.toString());
    }

    private static String textAt(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }
}
