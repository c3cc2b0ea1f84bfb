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
 * @param label its lowest mark
 * @param range its marks, in words
 */
public record HistogramBar(String label, String range, List<StudentRow> students) {
    private static final int MAX_STEPS = 20;
    private static final int DECIMALS = 4;

    /** A bar for each possible mark if there are few, and otherwise for each tenth. Full marks always have their own. */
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
        BigDecimal step = exact ? grain : outOf.movePointLeft(1);
        int last = outOf.divideToIntegralValue(step).intValue();
        List<HistogramBar> bands = IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    BigDecimal from = step.multiply(BigDecimal.valueOf(i));
                    String range =
                            Marks.text(from) + (exact || i == last ? "" : " to under " + Marks.text(from.add(step)));
                    return new HistogramBar(Marks.text(from), range, new ArrayList<>());
                })
                .toList();
        for (StudentRow row : marked) {
            int place = requireNonNull(row.mark()).divideToIntegralValue(step).intValue();
            bands.get(Math.max(0, Math.min(last, place))).students().add(row);
        }
        return bands;
    }

    /** The largest step of which every mark is a multiple. */
    private static BigDecimal grain(Stream<BigDecimal> marks) {
        return new BigDecimal(
                marks.map(mark -> mark.setScale(DECIMALS, RoundingMode.HALF_UP).unscaledValue())
                        .reduce(BigInteger.ZERO, BigInteger::gcd),
                DECIMALS);
    }
}
