package marker.engine.marking;

import java.time.Duration;
import java.util.List;
import marker.engine.prepare.Build;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.run.Printout;

/**
 * What came of building some sources and running tasks against them.
 *
 * @param checks for each task that was run; empty if the build was refused
 */
record PartRun(
        Build build,
        List<Note> notes,
        List<List<CheckResult>> checks,
        List<Printout> printouts,
        List<Duration> times) {}
