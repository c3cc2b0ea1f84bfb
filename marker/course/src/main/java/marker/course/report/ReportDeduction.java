package marker.course.report;

import java.math.BigDecimal;
import marker.engine.result.Deduction;

/** The marks that were taken off for one broken rule. */
public record ReportDeduction(String rule, BigDecimal marks) {
    public ReportDeduction {
        marks = Marks.plain(marks);
    }

    public static ReportDeduction of(Deduction deduction) {
        return new ReportDeduction(deduction.rule(), deduction.marks());
    }

    /** Such as "0.5 for breaking the rule no-loops". */
    public String inWords() {
        return Marks.text(marks) + " for " + offence();
    }

    public String offence() {
        return rule.equals("banned") ? "using a banned name" : "breaking the rule " + rule;
    }
}
