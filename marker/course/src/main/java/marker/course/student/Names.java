package marker.course.student;

import java.util.Map;
import marker.course.text.VisibleText;

/** What the roster calls its students. Only the pages for staff show it. */
public record Names(Map<StudentId, String> byId) {
    public static final Names NONE = new Names(Map.of());

    public Names {
        byId = Map.copyOf(byId);
    }

    /** Ready to show; empty if there is none. */
    public String of(StudentId student) {
        return VisibleText.oneLine(byId.getOrDefault(student, ""));
    }

    /** Such as "k2400731 (Given Family)". */
    public String withId(StudentId student) {
        return byId.containsKey(student) ? student + " (" + of(student) + ")" : student.toString();
    }
}
