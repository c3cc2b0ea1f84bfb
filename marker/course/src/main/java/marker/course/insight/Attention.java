package marker.course.insight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marker.course.student.StudentId;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;

/** All that needs a person. The section and the filter of that name are both made from it, so they agree. */
public final class Attention {
    private final List<Alarm> alarms;
    private final List<Concern> concerns;
    private final Map<StudentId, List<String>> alarmTasks = new HashMap<>();
    private final List<StudentRow> students;

    public Attention(Summary summary) {
        alarms = Alarms.of(summary);
        concerns = Concern.of(summary);
        for (Alarm alarm : alarms) {
            for (StudentRow row : alarm.behaviour().students()) {
                alarmTasks
                        .computeIfAbsent(row.id(), id -> new ArrayList<>())
                        .add(alarm.task().id());
            }
        }
        students = summary.rows().stream().filter(this::names).toList();
    }

    public List<Alarm> alarms() {
        return alarms;
    }

    public List<Concern> concerns() {
        return concerns;
    }

    /** Everybody whom an alarm or a concern names. */
    public List<StudentRow> students() {
        return students;
    }

    public boolean names(StudentRow row) {
        return row.needsStaff() || alarmTasks.containsKey(row.id());
    }

    /** The ids of the tasks whose alarms name the student. */
    public List<String> alarmTasksOf(StudentRow row) {
        return alarmTasks.getOrDefault(row.id(), List.of());
    }
}
