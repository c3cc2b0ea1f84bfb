package marker.server.watch;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.Threads;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;

/** One assignment's two markers. Reading it is quick and opening them is not, so webhooks can be taken in between. */
public final class AssignmentMarkers {
    private final Assignment visible;
    private final Assignment whole;
    private final String stamp;
    private final CompletableFuture<Marker> feedback = new CompletableFuture<>();
    private final CompletableFuture<Marker> complete = new CompletableFuture<>();

    AssignmentMarkers(Assignment visible, Assignment whole, String stamp) {
        this.visible = visible;
        this.whole = whole;
        this.stamp = stamp;
    }

    public Assignment assignment() {
        return visible;
    }

    /** It knows no hidden check. */
    public Marker forFeedback() {
        return Threads.await(feedback);
    }

    public Marker forFinalMarks() {
        return Threads.await(complete);
    }

    /** Both now, so that a fault in a hidden check is found before the deadline, and no later edit reaches either. */
    void open(Function<Assignment, Marker> markers) {
        if (!isOpen()) {
            feedback.complete(markers.apply(visible));
            complete.complete(markers.apply(whole));
        }
    }

    /** Ends the markers' processes, once the work that still uses them is done. */
    void close() {
        Stream.of(feedback, complete)
                .filter(CompletableFuture::isDone)
                .map(CompletableFuture::join)
                .forEach(Marker::close);
    }

    public boolean isOpen() {
        return complete.isDone();
    }

    /** Where the tests give the tasks, their ids cost a run of the reference, so they are found only if {@code areNeeded}. */
    List<String> taskIds(boolean areNeeded, Function<Assignment, Marker> markers) {
        if (!areNeeded || !whole.hasTasksToFind()) {
            return whole.taskIds();
        } else if (isOpen()) {
            return forFinalMarks().scheme().taskIds();
        }
        try (Marker marker = markers.apply(whole)) {
            return marker.scheme().taskIds();
        }
    }

    String stamp() {
        return stamp;
    }
}
