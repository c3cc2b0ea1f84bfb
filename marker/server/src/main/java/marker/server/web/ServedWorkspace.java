package marker.server.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import marker.common.BadInputException;
import marker.course.batch.CohortRun;
import marker.course.deadline.CourseRun;
import marker.course.deadline.Timetable;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.review.MarkedAssignment;
import marker.server.review.Workspace;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** The running server's course, for the marking pages. */
record ServedWorkspace(Backend backend) implements Workspace {
    @Override
    public Ledger ledger() {
        return backend.records().ledger();
    }

    @Override
    public List<MarkedAssignment> assignments() {
        CourseInForce course = backend.course().get();
        return course.assignments().stream()
                .map(each -> new MarkedAssignment(
                        ledger(), each.id(), course.course().file()))
                .toList();
    }

    @Override
    public Path schemeOf(MarkedAssignment assignment) {
        return served(assignment).setting().path();
    }

    @Override
    public Optional<Timetable> timetable(MarkedAssignment assignment) {
        return assignment.timetable(course -> backend.course().get().host().github());
    }

    @Override
    public void withMirrors(MarkedAssignment assignment, MirrorWork work) throws IOException {
        work.with(backend.course().get().host().mirrors());
    }

    @Override
    public List<MarkChange> markAgain(MarkedAssignment assignment, boolean preview, IntConsumer studentsDone) {
        if (backend.course().isStale()) {
            throw new BadInputException(
                    "The server could not load the last edit of the course. The staff page says why. Fix that first.");
        }
        CourseRun.Prepared run = backend.prepare(served(assignment));
        if (preview) {
            return run.preview(backend.jobs(), studentsDone);
        }
        List<MarkChange> moves = new ArrayList<>();
        run.run(backend.jobs(), true, CohortRun.Listener.keeping(moves, studentsDone));
        return moves;
    }

    @Override
    public boolean isServed() {
        return true;
    }

    @Override
    public void deadlinesChanged() {
        backend.reloadCourse();
    }

    private ServedAssignment served(MarkedAssignment assignment) {
        return backend.course()
                .get()
                .assignment(assignment.id())
                .orElseThrow(() -> new BadInputException(
                        "The course no longer has `" + assignment.id() + "`. Put it back in the course file."));
    }
}
