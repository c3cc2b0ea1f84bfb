package marker.engine.language;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** What a student might have written by mistake. {@code verify} makes a mutant of the reference with each. */
public interface Mistakes {
    /** At one token of a function's body. */
    List<Edit> at(List<Token> tokens, int index);

    /** Code that can take the place of a condition: one that always holds, and one that never does. */
    List<String> constantConditions();

    /** Whether it is one of some alternatives that stand side by side, and can be mistaken for the next. */
    default boolean isAlternative(Definition definition) {
        return definition.is(Statement.Kind.ENUM_CASE);
    }

    /** The part of a definition in which mistakes are made, if it has one. */
    default Optional<Span> codeOf(Definition definition) {
        return definition.isTerm() ? definition.body() : Optional.empty();
    }

    /** Whether one of a function's parameters can be mistaken for another, to which the compiler gives the same type. */
    default boolean areAlike(Definition function, String parameter, String other) {
        return true;
    }

    /** The word that it is paired with, if there is one. */
    static List<String> partnersOf(Token word, List<List<String>> pairs) {
        return pairs.stream()
                .filter(pair -> pair.contains(word.text()))
                .map(pair -> pair.get(1 - pair.indexOf(word.text())))
                .toList();
    }

    /** A decimal number, one too large and one too small. */
    static List<String> neighboursOf(String text) {
        Matcher number = Pattern.compile("(\\d+(?:\\.\\d+)?)([lLfFdD]?)").matcher(text.replace("_", ""));
        if (!number.matches()) {
            return List.of();
        }
        BigDecimal value = new BigDecimal(number.group(1));
        return Stream.of(value.add(BigDecimal.ONE), value.subtract(BigDecimal.ONE))
                .filter(near -> near.signum() >= 0)
                .map(near -> near.toPlainString() + number.group(2))
                .toList();
    }
}
