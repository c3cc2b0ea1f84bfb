package marker.course.hand;

import java.math.BigDecimal;
import marker.course.action.Kind;
import marker.course.report.Marks;
import org.jspecify.annotations.Nullable;

/** A student's request to have one task looked at again. Its scope's subject is the task's id, as is its answer's. */
public record Appeal(String task, String text) {
    public static final Kind<Appeal> KIND = new Kind<>("appeal", Appeal.class);

    /** The mark is null if it stays as it was. A new one is also recorded as an override of the task. */
    public record Answer(String task, String text, @Nullable BigDecimal mark) {
        public static final Kind<Answer> KIND = new Kind<>("appeal-answer", Answer.class);

        @Override
        public String toString() {
            return "task " + task + ", " + (mark == null ? "unchanged" : "now " + Marks.text(mark)) + ": \"" + text
                    + "\"";
        }
    }

    @Override
    public String toString() {
        return "task " + task + ": \"" + text + "\"";
    }
}
