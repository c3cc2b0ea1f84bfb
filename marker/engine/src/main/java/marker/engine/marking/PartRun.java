package marker.engine.marking;

import java.util.List;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;

/**
 * What came of building some sources and running tasks against them.
 *
 * @param tasks those that were asked for; none if the build was refused
 */
record PartRun(Build build, List<TaskRun> tasks, List<Note> notes) {
    static PartRun refused(String reason, List<Note> notes) {
        return new PartRun(new Build.Refused(reason), List.of(), notes);
    }

    /** Task by task, without follow-through. */
    List<List<CheckResult>> checks() {
        return tasks.stream().map(TaskRun::ownChecks).toList();
    }
}
