package marker.course.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What staff wrote about a task, a line, or with neither, the whole work. It is plain text.
 *
 * @param deduction what it cost its task; null if nothing
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReportComment(
        String text,
        @Nullable String task,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable BigDecimal deduction) {
    public static ReportComment on(@Nullable String task, String text) {
        return new ReportComment(text, task, null, null, null);
    }

    /** Such as "Sum.java:12: Name this number. (−0.5)". */
    public String inWords() {
        return (file == null ? "" : Wording.place(file, line) + ": ")
                + text
                + (deduction == null ? "" : " (−" + Marks.text(deduction) + ")");
    }
}
