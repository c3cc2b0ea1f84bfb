package marker.app.options;

import java.time.Duration;
import marker.broker.RemoteMarkers;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import org.jspecify.annotations.Nullable;

/** Marks on the workers, with the command line's {@code timeLimit}. */
public record BrokerMarkers(RemoteMarkers remote, @Nullable Duration timeLimit) implements Markers {
    @Override
    public Marker open(Assignment assignment) {
        return remote.open(assignment, timeLimit);
    }

    @Override
    public void close() {
        remote.close();
    }
}
