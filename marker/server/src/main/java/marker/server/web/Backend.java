package marker.server.web;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Supplier;
import marker.server.deadline.DeadlineScheduler;
import marker.server.push.PushPipeline;
import marker.server.records.Records;
import marker.server.support.Monitor;
import marker.server.watch.LiveCourse;

/** All that the pages are made from. */
public record Backend(
        LiveCourse course,
        Records records,
        PushPipeline pipeline,
        DeadlineScheduler deadlines,
        Path out,
        Supplier<String> publicAddress,
        Monitor monitor,
        Clock clock) {
    /** After a start, an edit, or a word from staff, any of which may have mended what failed. */
    public void tryEverythingAgain() {
        deadlines.retryNow();
        pipeline.tryEverythingAgain();
    }
}
