package marker.course.insight;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.course.report.Marks;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.engine.result.Status;

/**
 * One bar of the distribution of marks.
 *
 * @param label its mark, or both ends of its range with a space between them
 * @param range its marks, in words
 */
public record HistogramBar(String label, String range, List<StudentRow> students) {
    private static final int MAX_STEPS = 20;
    private static final int DECIMALS = 4;

    /** A bar for each possible mark if there are few, and otherwise for each range. Full marks always have their own. */
    public static List<HistogramBar> of(Summary summary) {
        List<StudentRow> marked = summary.rows().stream()
                .filter(row -> row.status() == Status.MARKED)
                .toList();
        BigDecimal outOf = summary.outOf();
        if (marked.isEmpty() || outOf.signum() <= 0) {
            return List.of();
        }
        BigDecimal grain =
                grain(Stream.concat(Stream.of(outOf), marked.stream().map(row -> requireNonNull(row.mark()))));
        boolean exact = grain.signum() > 0
                && grain.multiply(BigDecimal.valueOf(MAX_STEPS)).compareTo(outOf) >= 0;
        BigDecimal step = exact ? grain : roundStep(outOf);
        int last = outOf.divide(step, 0, RoundingMode.CEILING).intValue();
        List<HistogramBar> bars = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            BigDecimal from = step.multiply(BigDecimal.valueOf(i));
            String low = Marks.text(from);
            String high = Marks.text(from.add(step).min(outOf));
            bars.add(exact ? empty(low, low) : empty("≥" + low + " <" + high, low + " to under " + high));
        }
        // A mark that is kept from an earlier scheme can be above today's total.
        String full = Marks.text(outOf);
        boolean above =
                marked.stream().anyMatch(row -> requireNonNull(row.mark()).compareTo(outOf) > 0);
        bars.add(above ? empty("≥" + full, full + " or more") : empty(full, full));
        for (StudentRow row : marked) {
            BigDecimal mark = requireNonNull(row.mark());
            int place = mark.compareTo(outOf) >= 0
                    ? last
                    : mark.divideToIntegralValue(step).intValue();
            bars.get(Math.max(0, place)).students().add(row);
        }
        return bars;
    }

    private static HistogramBar empty(String label, String range) {
        return new HistogramBar(label, range, new ArrayList<>());
    }

    /** The smallest of 1, 2 and 5 times a power of ten that makes at most ten ranges. */
    private static BigDecimal roundStep(BigDecimal outOf) {
        BigDecimal tenth = outOf.movePointLeft(1);
        int power = tenth.precision() - tenth.scale() - 1;
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(times -> BigDecimal.valueOf(times).scaleByPowerOfTen(power))
                .filter(step -> step.compareTo(tenth) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** The largest step of which every mark is a multiple. */
    private static BigDecimal grain(Stream<BigDecimal> marks) {
        return new BigDecimal(
                marks.map(mark -> mark.setScale(DECIMALS, RoundingMode.HALF_UP).unscaledValue())
                        .reduce(BigInteger.ZERO, BigInteger::gcd),
                DECIMALS);
    }
}
