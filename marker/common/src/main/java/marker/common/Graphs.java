package marker.common;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Walks a graph that is given by a function. */
public final class Graphs {
    private Graphs() {}

    /** The starts and all that they lead to, nearest first. */
    public static <T> Set<T> reachable(Collection<T> starts, Function<T, Collection<T>> next) {
        Set<T> reached = new LinkedHashSet<>(starts);
        Deque<T> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            next.apply(waiting.remove()).stream().filter(reached::add).forEach(waiting::add);
        }
        return reached;
    }
}
