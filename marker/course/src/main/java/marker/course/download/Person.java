package marker.course.download;

import java.util.EnumMap;
import java.util.Map;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;

/** One student, as all that names them is put together. Two are the same only if they are one object. */
final class Person {
    private final StudentId id;
    private final boolean enrolled;
    private final Map<Detail, String> details = new EnumMap<>(Detail.class);

    Person(StudentId id, boolean enrolled) {
        this.id = id;
        this.enrolled = enrolled;
    }

    StudentId id() {
        return id;
    }

    /** Whether the roster has them. */
    boolean isEnrolled() {
        return enrolled;
    }

    String detail(Detail detail) {
        return details.getOrDefault(detail, "");
    }

    /** What is known already stands. */
    void learn(Detail detail, String value) {
        if (!value.isEmpty()) {
            details.putIfAbsent(detail, value);
        }
    }

    Roster.Entry entry(int line) {
        return new Roster.Entry(id, "", line, details, "");
    }
}
