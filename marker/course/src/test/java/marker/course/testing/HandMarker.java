package marker.course.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Rubric;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.engine.submission.Submission;

/** A {@link WordMarker} with a third task, `design`, which a person marks out of 10. */
public final class HandMarker extends WordMarker {
    public HandMarker(String assignment) {
        super(assignment, Mode.FINAL);
    }

    @Override
    public SchemeSummary scheme() {
        return SchemeSummary.of(mark(new Submission(List.of())));
    }

    @Override
    public Result mark(Submission submission) {
        Result checked = super.mark(submission);
        TaskResult design = new TaskResult(
                "design",
                "Design",
                checked.status() == Status.ERROR ? null : BigDecimal.ZERO,
                BigDecimal.TEN,
                List.of(),
                null,
                "",
                false,
                new Rubric(List.of()));
        return new Result(
                checked.assignment(),
                "Essay",
                checked.mode(),
                checked.sandbox(),
                checked.status(),
                checked.notes(),
                Stream.concat(checked.tasks().stream(), Stream.of(design)).toList());
    }
}
