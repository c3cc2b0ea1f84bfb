package marker.app.options;

import marker.engine.Marker;
import marker.engine.assignment.Assignment;

/** Where a command's marking is done: here, or by workers. Closing it ends every marker that it gave. */
public interface Markers extends AutoCloseable {
    /**
     * A marker for the assignment as it is now. Any thread may ask, for any number of assignments, and again after an
     * edit. A fault in the scheme is a {@link marker.common.BadInputException}.
     */
    Marker open(Assignment assignment);

    @Override
    void close();
}
