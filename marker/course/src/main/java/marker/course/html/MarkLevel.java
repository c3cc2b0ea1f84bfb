package marker.course.html;

import marker.course.report.ReportTask;
import marker.course.summary.TaskMark;

/** How a mark stands to its maximum. Each has a shape and a word as well as a colour. */
public enum MarkLevel {
    FULL("✓", "Full marks", "full"),
    PART("◐", "Some marks", "part"),
    ZERO("✗", "No marks", "zero"),
    PASSED("✓", "Every check passed", "full"),
    PARTLY_PASSED("◐", "Some checks passed", "part"),
    FAILED("✗", "No check passed", "zero"),
    UNMARKED("–", "Not marked", "unmarked");

    private final String symbol;
    private final String label;
    private final String cssClass;

    MarkLevel(String symbol, String label, String cssClass) {
        this.symbol = symbol;
        this.label = label;
        this.cssClass = cssClass;
    }

    public static MarkLevel of(TaskMark task) {
        if (!task.hasVerdict()) {
            return UNMARKED;
        }
        if (!task.carriesMarks()) {
            return task.isPassed() ? PASSED : task.isPartlyPassed() ? PARTLY_PASSED : FAILED;
        }
        return task.isPassed() ? FULL : task.isPartlyPassed() ? PART : ZERO;
    }

    public static MarkLevel of(ReportTask task) {
        return of(TaskMark.of(task));
    }

    public String symbol() {
        return symbol;
    }

    public String label() {
        return label;
    }

    public String cssClass() {
        return cssClass;
    }
}
