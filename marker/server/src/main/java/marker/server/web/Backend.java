package marker.server.web;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import marker.course.deadline.CourseRun;
import marker.server.deadline.DeadlineScheduler;
import marker.server.push.PushPipeline;
import marker.server.records.Records;
import marker.server.support.Monitor;
import marker.server.watch.LiveCourse;
import marker.server.watch.ServedAssignment;

/**
 * All that the pages are made from.
 *
 * @param jobs how many submissions a run may mark at once
 * @param environment holds the secrets
 * @param parts takes what the server must close when it stops
 */
public record Backend(
        LiveCourse course,
        Records records,
        PushPipeline pipeline,
        DeadlineScheduler deadlines,
        Path out,
        Supplier<String> publicAddress,
        int jobs,
        Map<String, String> environment,
        Consumer<AutoCloseable> parts,
        Monitor monitor,
        Clock clock) {
    /** After a start, an edit, or a word from staff, any of which may have mended what failed. */
    public void tryEverythingAgain() {
        deadlines.retryNow();
        pipeline.tryEverythingAgain();
    }

    /** Call it after recording something that moves a deadline or gives a student a repository. The course in force has it on return. */
    public void reloadCourse() {
        course.followLedger();
    }

    /** The assignment's final marking, by the course's files as they are now. It waits for the reference to have run. */
    public CourseRun.Prepared prepare(ServedAssignment assignment) {
        return deadlines.prepare(assignment);
    }

    /** The server closes the part when it stops, before the records and the course. */
    public <T extends AutoCloseable> T own(T part) {
        parts.accept(part);
        return part;
    }

    @Override
    public String toString() {
        return "the server of " + out;
    }
}
