package marker.course.hand;

import java.math.BigDecimal;
import marker.course.action.Kind;
import marker.course.report.Marks;

/**
 * A comment that markers reuse. Its scope's subject is its id. A change reaches every script that has it.
 *
 * @param task the manual task that pays for it; empty if it costs nothing
 * @param retired no longer offered, though it stays where it was used
 */
public record BankComment(String text, String task, BigDecimal deduction, boolean retired) {
    public static final Kind<BankComment> KIND = new Kind<>("bank-comment", BankComment.class);

    public BankComment {
        deduction = Marks.plain(deduction);
    }

    @Override
    public String toString() {
        return (retired ? "retired " : "") + "\"" + text + "\""
                + (task.isEmpty() ? "" : ", −" + Marks.text(deduction) + " in task " + task);
    }
}
