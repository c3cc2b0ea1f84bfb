package marker.server.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import marker.course.deadline.Timetable;
import marker.course.git.Mirrors;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.review.MarkedAssignment;

/** What the marking pages work on. `marker serve` has it running already, and `marker review` opens each part when it is needed. */
public interface Workspace {
    @FunctionalInterface
    interface MirrorWork {
        void with(Mirrors mirrors) throws IOException;
    }

    Ledger ledger();

    List<MarkedAssignment> assignments();

    /** The assignment's folder. If that is not known, it is a {@link BadInputException}. */
    Path schemeOf(MarkedAssignment assignment);

    /** Empty with no course. */
    Optional<Timetable> timetable(MarkedAssignment assignment);

    /** Only with a course. */
    void withMirrors(MarkedAssignment assignment, MirrorWork work) throws IOException;

    /** Marks the cohort by the files as they are now, and returns the marks that move. A preview records none of them. */
    List<MarkChange> markAgain(MarkedAssignment assignment, boolean preview, IntConsumer studentsDone);

    /** Whether /staff/ has the deadlines and the queue of a running server. */
    default boolean isServed() {
        return false;
    }

    /** Hears of an extension. */
    default void deadlinesChanged() {}
}
