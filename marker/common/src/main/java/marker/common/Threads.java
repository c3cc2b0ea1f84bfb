package marker.common;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;

/** Background threads that never keep the program alive. */
public final class Threads {
    /** Room to compare and show the deepest value that a sandbox may send. */
    private static final long STACK_BYTES = 16L << 20;

    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static MarkingException interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return new MarkingException("Marking was interrupted.", e);
    }

    /** Waits for a result, and throws what the work threw. */
    public static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            future.cancel(true);
            throw interrupted(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new MarkingException("The marker failed: " + e.getCause(), e);
        }
    }

    /** Applies a function to all items, {@code jobs} at a time, and keeps their order. */
    public static <T, R> List<R> map(List<T> items, int jobs, Function<T, R> function) {
        ExecutorService pool = Executors.newFixedThreadPool(jobs, named("worker"));
        try {
            List<Future<R>> results = items.stream()
                    .map(item -> pool.submit(() -> function.apply(item)))
                    .toList();
            return results.stream().map(Threads::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
