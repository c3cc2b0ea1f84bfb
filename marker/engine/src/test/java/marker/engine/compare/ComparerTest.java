package marker.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Comparison;
import marker.engine.result.Difference;
import marker.protocol.value.Value;
import org.junit.jupiter.api.Test;

class ComparerTest {
    private static final Comparison EXACT = new Comparison(Set.of(), 0, false);

    @Test
    void theKindOfSequenceOrNumberDoesNotMatter() {
        assertThat(differ(list(7), new Value.Sequence("Vector", List.of(of(7.0))), EXACT))
                .isNull();
        assertThat(differ(of(Double.NaN), of(Double.NaN), EXACT)).isNull();
        assertThat(differ(of(0.0), of(-0.0), EXACT)).isNull();
        assertThat(differ(list(7), new Value.SetOf(List.of(of(7))), EXACT))
                .isEqualTo("The answer should be a sequence, not a set.");
        assertThat(differ(new Value.Opaque("A"), new Value.Opaque("A"), EXACT)).isNotNull();
    }

    @Test
    void onlyAFloatingAnswerHasATolerance() {
        assertThat(differ(of(0.3), of(0.1 + 0.2), Comparison.DEFAULT)).isNull();
        assertThat(differ(of(1e20), of(1e20 + 1e6), Comparison.DEFAULT)).isNull();
        assertThat(differ(of(0.3), of(0.1 + 0.2), EXACT)).isNotNull();
        assertThat(differ(of(0.3), of(0.300001), Comparison.DEFAULT)).isNotNull();
        assertThat(differ(of(0.3), of(Double.NaN), Comparison.DEFAULT)).isNotNull();
        assertThat(differ(of(2_000_000_000), of(2_000_000_001), Comparison.DEFAULT))
                .isNotNull();
    }

    @Test
    void orderIsOpenOnlyAtTheChosenDepth() {
        Value expected = list(list(1, 2), list(3));
        assertThat(differ(expected, list(list(3), list(1, 2)), unordered(1))).isNull();
        assertThat(differ(expected, list(list(3), list(1, 2)), unordered(2))).isNotNull();
        assertThat(differ(expected, list(list(2, 1), list(3)), unordered(2))).isNull();
        assertThat(differ(expected, list(list(2, 1), list(3)), unordered(1))).isNotNull();
        assertThat(differ(list(1, 1, 2), list(1, 2, 2), unordered(1))).contains("lacks one item and has another");
    }

    @Test
    void nearlyEqualNumbersArePairedWhicheverWayTheySort() {
        assertThat(differ(
                        list(list(0.3, "b"), list(0.1 + 0.2, "a")),
                        list(list(0.3, "a"), list(0.1 + 0.2, "b")),
                        unordered(1)))
                .isNull();
    }

    @Test
    void theFirstDifferenceIsPointedOut() {
        Value expected = new Value.MapOf(List.of(new Value.Entry(of("k"), list("a", "cat "))));
        Value actual = new Value.MapOf(List.of(new Value.Entry(of("k"), list("a", "cat"))));
        assertThat(Comparer.difference(expected, actual, EXACT, ValueText.PLAIN))
                .contains(
                        new Difference("Item 2 of the value for \"k\" differs at character 4.", "\"cat \"", "\"cat\""));
        assertThat(differ(expected, actual, new Comparison(Set.of(), 0, true))).isNull();
        assertThat(differ(list(1, 2), list(1), EXACT))
                .isEqualTo("The answer has 1 item instead of 2; item 2 is missing.");
    }

    @Test
    void anUnorderedComparisonAgreesWithSorting() {
        Random random = new Random(1);
        for (int i = 0; i < 3_000; i++) {
            List<Integer> a = random.ints(random.nextInt(4), 0, 3).boxed().toList();
            List<Integer> b = random.ints(random.nextInt(4), 0, 3).boxed().toList();
            assertThat(differ(list(a.toArray()), list(b.toArray()), unordered(1)) == null)
                    .isEqualTo(a.stream()
                            .sorted()
                            .toList()
                            .equals(b.stream().sorted().toList()));
        }
    }

    @Test
    void valuesAreShownAsCodeAndCutShortWithTheirLength() {
        assertThat(ValueText.brief(
                        list(
                                "a\"\n\u200B",
                                1.5,
                                new Value.Char('\''),
                                new Value.Product("", true, List.of(of(1), Value.NULL))),
                        ValueText.PLAIN))
                .isEqualTo("List(\"a\\\"\\n\\u200b\", 1.5, '\\'', (1, null))");
        assertThat(ValueText.brief(list(IntStream.range(0, 1907).boxed().toArray()), ValueText.PLAIN))
                .startsWith("List(0, 1, 2")
                .endsWith("… /* 1907 items */)")
                .hasSizeLessThan(500);
    }

    private static Comparison unordered(int depth) {
        return new Comparison(Set.of(depth), 1e-9, false);
    }

    private static String differ(Value expected, Value actual, Comparison comparison) {
        return Comparer.difference(expected, actual, comparison, ValueText.PLAIN)
                .map(Difference::description)
                .orElse(null);
    }

    private static Value list(Object... items) {
        return new Value.Sequence("List", Stream.of(items).map(ComparerTest::of).toList());
    }

    private static Value of(Object item) {
        if (item instanceof Integer number) {
            return new Value.Whole(Value.NumberKind.INT, BigInteger.valueOf(number));
        }
        return item instanceof Double number
                ? new Value.Real(number, false)
                : item instanceof String text ? new Value.Text(text) : (Value) item;
    }
}
