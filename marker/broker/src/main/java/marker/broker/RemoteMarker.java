package marker.broker;

import java.util.List;
import marker.common.MarkingException;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.marking.Scoring;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.SchemeSummary;
import marker.engine.submission.FileFinder;
import marker.engine.submission.Submission;

/** One assignment, marked by whichever worker is free. */
final class RemoteMarker implements Marker {
    private final Assignment assignment;
    private final Message.Scheme scheme;
    private final AssignmentPack pack;
    private final Message.Opened opened;
    private final SchemeSummary summary;
    private final Dispatcher dispatcher;
    private final List<FileFinder> finders;

    RemoteMarker(
            Assignment assignment,
            Message.Scheme scheme,
            AssignmentPack pack,
            Message.Opened opened,
            Dispatcher dispatcher) {
        this.assignment = assignment;
        this.scheme = scheme;
        this.pack = pack;
        this.opened = opened;
        this.summary = opened.summary();
        this.dispatcher = dispatcher;
        this.finders = assignment.parts().stream()
                .map(part -> new FileFinder(part, assignment.parts()))
                .toList();
    }

    @Override
    public boolean wants(String path) {
        return finders.stream().anyMatch(finder -> finder.wants(path));
    }

    @Override
    public Result mark(Submission submission) {
        int priority = scheme.mode() == Mode.FEEDBACK ? Queues.FEEDBACK : Queues.BATCH;
        try {
            Message answer = Retries.answer(
                    dispatcher,
                    failedOn -> new Message.Mark(scheme, summary.sandbox(), submission, failedOn),
                    pack,
                    priority);
            return answer instanceof Message.Marked marked ? marked.result() : error(reasonIn(answer));
        } catch (MarkingException e) {
            return error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public SchemeSummary scheme() {
        return summary;
    }

    @Override
    public String fingerprint() {
        return opened.fingerprint();
    }

    @Override
    public String checksFingerprint() {
        return opened.checksFingerprint();
    }

    @Override
    public Result rescore(Result result) {
        return summary.result(result.status(), result.notes(), Scoring.rescored(assignment, result.tasks()))
                .with(result.deductions());
    }

    static String reasonIn(Message answer) {
        if (answer instanceof Message.Refused refused) {
            return refused.reason() + " (On " + refused.worker() + ".)";
        }
        return answer instanceof Message.Abandoned abandoned
                ? abandoned.reason()
                : "A worker sent a reply for a different kind of job.";
    }
}
