package marker.engine.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.compare.CheckComparer;
import marker.engine.compare.Observation;
import marker.engine.compare.Values;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;

/**
 * Names the slip behind a wrong answer where the result went to the wrong place: to the output, to an argument, or
 * to the caller. It never changes a mark.
 */
record Slips(CheckComparer comparer, Observation expected, Observation actual) {
    static final String VOID =
            "The check needs the value that the call returns, but this code is declared to return none. Return the answer; printing it is not enough.";

    private static final Pattern WORD = Pattern.compile("-?\\d{1,300}(\\.\\d{1,300})?|\\p{L}+");
    private static final int MAX_WORDS = 1_000;

    /** {@code printed} is the start of what the case printed. */
    Optional<String> named(String printed) {
        if (expected.thrown() != null) {
            return printed.isBlank() || actual.thrown() != null
                    ? Optional.empty()
                    : Optional.of(
                            "The call printed something and threw nothing. Printing a message is not the same as throwing an exception.");
        }
        return inReturnedValue(printed).or(this::inOutput).or(this::inArguments);
    }

    private Optional<String> inReturnedValue(String printed) {
        if (isNothing(expected.value()) || agree(expected.value(), actual.value())) {
            return Optional.empty();
        }
        boolean shouldPrint = !expected.output().isBlank();
        if (actual.changed().stream().anyMatch(each -> agree(expected.value(), each.after()))
                && expected.changed().isEmpty()) {
            return Optional.of("The call changed its argument instead of returning the answer.");
        } else if (!shouldPrint && isPlaceholder(actual.value()) && endsIn(printed, expected.value())) {
            return Optional.of("The call printed the answer instead of returning it.");
        } else if (!shouldPrint && isNothing(actual.value()) && !printed.isBlank()) {
            return Optional.of(
                    "The call printed something and returned no value. Return the answer instead of printing it.");
        }
        return Optional.empty();
    }

    private Optional<String> inOutput() {
        return isNothing(expected.value()) && actual.output().isBlank() && endsIn(expected.output(), actual.value())
                ? Optional.of("The call returned the answer instead of printing it.")
                : Optional.empty();
    }

    private Optional<String> inArguments() {
        List<Argument> wanted = expected.changed();
        if (!comparer.check().behaviour().watch().arguments()
                || wanted.isEmpty() == actual.changed().isEmpty()) {
            return Optional.empty();
        } else if (wanted.isEmpty()) {
            return Optional.of("The call changed its argument, which it should leave as it was.");
        }
        return Optional.of(
                wanted.stream().anyMatch(each -> agree(each.after(), actual.value()))
                        ? "The call returned the answer instead of changing its argument."
                        : "The call should change its argument, but left it as it was.");
    }

    private boolean agree(Value wanted, Value found) {
        return comparer.betweenValues(wanted, found).isEmpty();
    }

    private static boolean isNothing(Value value) {
        return value.equals(Value.NULL) || value.equals(Value.UNIT);
    }

    /** What code returns only because it has to. Beside any other value, the output may just be for debugging. */
    private static boolean isPlaceholder(Value value) {
        return isNothing(value) || List.of("0", "-1", "false").containsAll(wordsOf(value));
    }

    /** Brackets, commas and quotes do not count, since each way of printing has its own. */
    private static boolean endsIn(String printed, Value value) {
        List<String> wanted = wordsOf(value);
        List<String> found = wordsIn(printed).toList();
        return !wanted.isEmpty()
                && found.size() >= wanted.size()
                && found.subList(found.size() - wanted.size(), found.size()).equals(wanted);
    }

    private static List<String> wordsOf(Value value) {
        List<String> words = new ArrayList<>();
        Values.find(value, each -> {
            wordsIn(scalarText(each)).limit(MAX_WORDS).forEach(words::add);
            return words.size() >= MAX_WORDS;
        });
        return words;
    }

    private static String scalarText(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Whole whole) {
            return whole.value().toString();
        } else if (value instanceof Value.Real real) {
            return real.single() ? String.valueOf((float) real.value()) : String.valueOf(real.value());
        } else if (value instanceof Value.Decimal decimal) {
            return decimal.value().toString();
        } else if (value instanceof Value.Bool bool) {
            return String.valueOf(bool.value());
        }
        return value instanceof Value.Char character ? String.valueOf(character.value()) : "";
    }

    private static Stream<String> wordsIn(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(word -> Character.isLetter(word.codePointAt(0))
                        ? word.toLowerCase(Locale.ROOT)
                        : new BigDecimal(word).stripTrailingZeros().toPlainString());
    }
}
