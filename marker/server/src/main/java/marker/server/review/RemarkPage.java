package marker.server.review;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.common.Threads;
import marker.course.action.Scope;
import marker.course.ledger.MarkChange;
import marker.course.review.MarkedAssignment;
import marker.course.review.Remark;
import org.jspecify.annotations.Nullable;

/** Marks a cohort again, or shows what that would change. It runs in the background, and the page asks how far it is. */
public final class RemarkPage implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 10;

    private final ExecutorService runner = Executors.newSingleThreadExecutor(Threads.named("marking again"));
    private final Map<String, Run> runs = new ConcurrentHashMap<>();

    /** The latest for one assignment. It has ended once it has {@code moves} or a {@code failure}. */
    public record Run(
            boolean preview,
            Instant began,
            int done,
            @Nullable List<MarkChange> moves,
            @Nullable String failure) {
        public boolean hasEnded() {
            return moves != null || failure != null;
        }
    }

    RemarkPage() {}

    void show(Visit visit) {
        visit.send(
                "remark",
                Map.of("run", Optional.ofNullable(runs.get(visit.assignment().id()))));
    }

    synchronized Answer start(Visit visit) {
        MarkedAssignment assignment = visit.assignment();
        if (Optional.ofNullable(runs.get(assignment.id()))
                .filter(run -> !run.hasEnded())
                .isPresent()) {
            throw new BadInputException("This cohort is being marked already. Wait for that to end.");
        }
        boolean preview = !visit.form().text("do").equals("apply");
        if (!preview) {
            assignment
                    .ledger()
                    .actions()
                    .record(Remark.KIND, Scope.of(assignment.id()), new Remark(true), visit.authorWithReason());
        }
        Instant began = assignment.ledger().clock().instant();
        Workspace workspace = visit.workspace();
        runs.put(assignment.id(), new Run(preview, began, 0, null, null));
        runner.execute(() -> {
            Run ended = new Run(preview, began, 0, null, "The marker failed. Run `marker mark` to see why.");
            try {
                ended = new Run(
                        preview,
                        began,
                        0,
                        workspace.markAgain(
                                assignment,
                                preview,
                                done -> runs.put(assignment.id(), new Run(preview, began, done, null, null))),
                        null);
            } catch (RuntimeException e) {
                ended = new Run(preview, began, 0, null, Reasons.of(e));
            } finally {
                runs.put(assignment.id(), ended);
            }
        });
        return new Answer("", "remark");
    }

    @Override
    public void close() {
        runner.shutdownNow();
        try {
            runner.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
