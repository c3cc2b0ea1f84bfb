package marker.course.html;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;

/** Names students to the cohort page's script by their places in the table, so that it handles no id. */
public final class RowNumbers {
    private final Map<StudentId, Integer> places = new HashMap<>();

    RowNumbers(Summary summary) {
        summary.rows().forEach(row -> places.put(row.id(), places.size()));
    }

    public String of(List<StudentRow> students) {
        return students.stream()
                .map(row -> String.valueOf(places.get(row.id())))
                .collect(joining(" "));
    }
}
