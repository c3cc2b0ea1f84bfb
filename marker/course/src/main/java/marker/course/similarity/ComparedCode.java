package marker.course.similarity;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;

/**
 * The code of one student, or of those who share a repository.
 *
 * @param files texts by their paths
 * @param earlierCohort the name of the earlier cohort that it is from; empty for the present one
 */
public record ComparedCode(List<StudentId> authors, Map<String, String> files, String earlierCohort) {
    public ComparedCode(List<StudentId> authors, Map<String, String> files) {
        this(authors, files, "");
    }

    public ComparedCode from(String cohort) {
        return new ComparedCode(authors, files, cohort);
    }

    public boolean isEarlier() {
        return !earlierCohort.isEmpty();
    }

    public String name() {
        return authors.stream().map(StudentId::toString).collect(joining(" + "))
                + (isEarlier() ? " (" + VisibleText.oneLine(earlierCohort) + ")" : "");
    }
}
