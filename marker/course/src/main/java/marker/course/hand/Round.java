package marker.course.hand;

import marker.course.action.Scope;
import marker.course.report.ReportJson;

/** Which of a script's two markings. */
public enum Round {
    FIRST,
    SECOND;

    public Scope scope(String assignment, String student) {
        return new Scope(assignment, student, ReportJson.word(this));
    }
}
