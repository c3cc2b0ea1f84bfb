package marker.course.html;

import java.math.BigDecimal;
import java.util.Locale;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/** How a mark stands to its maximum. Each has a shape and a word as well as a colour. */
public enum Grade {
    FULL("✓", "Full marks"),
    PART("◐", "Some marks"),
    ZERO("✗", "No marks"),
    UNMARKED("–", "Not marked");

    private final String symbol;
    private final String label;

    Grade(String symbol, String label) {
        this.symbol = symbol;
        this.label = label;
    }

    public static Grade of(@Nullable BigDecimal mark, BigDecimal outOf) {
        if (mark == null) {
            return UNMARKED;
        }
        return mark.compareTo(outOf) == 0 ? FULL : mark.signum() > 0 ? PART : ZERO;
    }

    /** A task that carries no marks goes by its checks. */
    public static Grade of(ReportTask task) {
        Grade byMark = of(task.mark(), task.outOf());
        return byMark == FULL
                        && task.outOf().signum() == 0
                        && !task.failedChecks().isEmpty()
                ? ZERO
                : byMark;
    }

    public String symbol() {
        return symbol;
    }

    public String label() {
        return label;
    }

    public String cssClass() {
        return name().toLowerCase(Locale.ROOT);
    }
}
