package marker.engine.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marker.engine.assignment.Comparison;
import marker.engine.result.Difference;
import marker.protocol.value.Value;
import org.apache.commons.lang3.StringUtils;

/** Compares printed texts item by item. An item is a line, a word or a number, as the comparison says. */
record TextComparer(Comparison comparison) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,300}(\\.\\d{1,300})?([eE][-+]?\\d{1,3})?");

    /** In {@code 1-5} the hyphen is no sign, and in {@code no.5} the point is no decimal point. */
    private static final Pattern NUMBER_IN_PROSE = Pattern.compile("((?<![\\p{L}\\d-])-)?"
            + "(\\d{1,300}(\\.\\d{1,300})?|(?<![\\p{L}\\d.])\\.\\d{1,300})([eE][-+]?\\d{1,3}(?!\\d))?");

    private static final Pattern WORD = Pattern.compile(NUMBER_IN_PROSE.pattern() + "|[\\p{L}\\p{M}]++");

    /** {@code whole} names the text in a sentence, like "the output". */
    Optional<Difference> difference(String expected, String actual, String whole) {
        List<String> wanted = ordered(itemsOf(expected));
        List<String> found = ordered(itemsOf(actual));
        for (int i = 0; i < Math.max(wanted.size(), found.size()); i++) {
            if (i >= found.size()) {
                return Optional.of(new Difference(place(i, whole) + " is missing.", shown(wanted.get(i)), null));
            } else if (i >= wanted.size()) {
                return Optional.of(new Difference(place(i, whole) + " is extra.", null, shown(found.get(i))));
            } else if (!agree(wanted.get(i), found.get(i))) {
                return Optional.of(
                        new Difference(place(i, whole) + " differs.", shown(wanted.get(i)), shown(found.get(i))));
            }
        }
        return Optional.empty();
    }

    List<String> itemsOf(String text) {
        return switch (comparison.items()) {
            case NUMBERS -> matches(NUMBER_IN_PROSE, text);
            case WORDS -> matches(WORD, text);
            case LINES -> linesOf(text);
        };
    }

    boolean agree(String expected, String actual) {
        return expected.equals(actual)
                || switch (comparison.items()) {
                    case NUMBERS -> plain(expected).equals(plain(actual)) || isNear(List.of(expected), List.of(actual));
                    case WORDS -> plain(expected).equals(plain(actual)) || hasNearNumbers(expected, actual);
                    case LINES -> hasNearNumbers(expected, actual);
                };
    }

    /** The same for items that differ only in how they are written. */
    String plain(String item) {
        return switch (comparison.items()) {
            case NUMBERS -> new BigDecimal(item).stripTrailingZeros().toString();
            case WORDS -> item.toLowerCase(Locale.ROOT);
            case LINES -> item;
        };
    }

    boolean isUnordered() {
        return comparison.isUnorderedAt(1);
    }

    private List<String> linesOf(String text) {
        if (comparison.trimmed()) {
            return text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        } else if (comparison.tolerance() == 0) {
            return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)", 0));
        }
        return text.stripTrailing().lines().map(String::stripTrailing).toList();
    }

    private List<String> ordered(List<String> items) {
        Comparator<String> order = comparison.items() == Comparison.Items.NUMBERS
                ? Comparator.comparing(BigDecimal::new)
                : Comparator.comparing(this::plain);
        return isUnordered() ? items.stream().sorted(order).toList() : items;
    }

    private String place(int index, String whole) {
        String item = switch (comparison.items()) {
                    case NUMBERS -> "number ";
                    case WORDS -> "word ";
                    case LINES -> "line ";
                }
                + (index + 1);
        return isUnordered()
                ? "With both " + (whole.startsWith("the output") ? "outputs" : "versions of " + whole) + " sorted, "
                        + item
                : StringUtils.capitalize(item) + " of " + whole;
    }

    private String shown(String item) {
        return comparison.items() == Comparison.Items.NUMBERS
                ? item
                : ValueText.brief(new Value.Text(item), ValueText.PLAIN);
    }

    private boolean hasNearNumbers(String expected, String actual) {
        return statesATolerance()
                && List.of(NUMBER.split(expected, -1)).equals(List.of(NUMBER.split(actual, -1)))
                && isNear(matches(NUMBER, expected), matches(NUMBER, actual));
    }

    /** How a number is printed may be the exercise, so in a line only a tolerance that the scheme states applies. */
    private boolean statesATolerance() {
        return comparison.tolerance() != 0 && comparison.tolerance() != Comparison.DEFAULT.tolerance();
    }

    /** Whole numbers are exact unless the scheme says otherwise, however large they are. */
    private boolean isNear(List<String> expected, List<String> actual) {
        return (statesATolerance() || expected.stream().allMatch(number -> number.contains(".")))
                && Comparer.agree(
                        valueOf(expected), valueOf(actual), new Comparison(Set.of(), comparison.tolerance(), false));
    }

    private static Value valueOf(List<String> numbers) {
        return new Value.Sequence(
                "List",
                numbers.stream()
                        .<Value>map(number -> new Value.Decimal(new BigDecimal(number)))
                        .toList());
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
