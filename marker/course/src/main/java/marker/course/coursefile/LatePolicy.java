package marker.course.coursefile;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.report.Marks;
import marker.course.report.ReportDeadline;
import org.jspecify.annotations.Nullable;

/**
 * What late work earns.
 *
 * @param perDay taken off for each calendar day begun
 * @param cap the most that late work can earn
 * @param days how long late work is taken; null for no end
 * @param latestCounts whether the last work counts even when earlier work would earn more
 */
public record LatePolicy(
        @Nullable Amount perDay,
        @Nullable Amount cap,
        @Nullable Integer days,
        boolean latestCounts) {

    /** What is left of a mark that many days late. */
    public BigDecimal apply(BigDecimal mark, BigDecimal outOf, int daysLate) {
        if (daysLate == 0) {
            return mark;
        }
        BigDecimal left = perDay == null
                ? mark
                : mark.subtract(perDay.inMarks(mark, outOf).multiply(BigDecimal.valueOf(daysLate)));
        return (cap == null ? left : left.min(cap.inMarks(mark, outOf))).max(BigDecimal.ZERO);
    }

    /** Such as "10% of the maximum a day, and a cap of 40% of the maximum". */
    public String describe() {
        String terms = Stream.of(perDay == null ? "" : perDay + " a day", cap == null ? "" : "a cap of " + cap)
                .filter(term -> !term.isEmpty())
                .collect(joining(", and "));
        return terms.isEmpty() ? "no penalty" : terms;
    }

    /** What a report keeps of it, for tasks that broken rules have cost {@code deducted}. */
    public ReportDeadline.LateTerms terms(BigDecimal deducted) {
        return new ReportDeadline.LateTerms(
                perDay == null ? null : perDay.toString(), cap == null ? null : cap.toString(), Marks.plain(deducted));
    }

    public static LatePolicy of(ReportDeadline.LateTerms terms) {
        return new LatePolicy(
                terms.perDay() == null ? null : Amount.parse(terms.perDay()),
                terms.cap() == null ? null : Amount.parse(terms.cap()),
                null,
                false);
    }

    static LatePolicy read(YamlValue value) {
        YamlMap yaml = value.map("per-day", "cap", "days", "counts");
        LatePolicy policy = new LatePolicy(
                yaml.get("per-day").map(amount -> amount.as(Amount::parse)).orElse(null),
                yaml.get("cap").map(amount -> amount.as(Amount::parse)).orElse(null),
                yaml.get("days").map(days -> days.integer(1, 366)).orElse(null),
                yaml.get("counts")
                        .map(counts -> counts.oneOf(List.of("best", "latest")).equals("latest"))
                        .orElse(false));
        if (policy.perDay == null && policy.cap == null && policy.days == null) {
            throw value.error("`late` needs `per-day`, `cap` or `days`, like `late: {cap: 40%}`");
        }
        return policy;
    }
}
