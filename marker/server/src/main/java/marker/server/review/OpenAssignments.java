package marker.server.review;

import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marker.common.Reasons;
import marker.course.review.MarkedAssignment;
import marker.course.review.Scripts;
import marker.engine.result.Mode;
import marker.server.support.Log;
import marker.server.support.Loop;

/** Keeps each assignment's scripts at hand, and its files in step with the ledger, so that a save need write none of them. */
public final class OpenAssignments implements AutoCloseable {
    private static final Duration SHORTEST_REST = Duration.ofSeconds(2);

    /** Rewriting a large cohort's files then takes about a tenth of one processor. */
    private static final int REST_FOR_EACH_OF_WORK = 10;

    private final Workspace workspace;
    private final Log log;
    private final Loop writer;
    private final Map<String, Scripts> scripts = new ConcurrentHashMap<>();

    public OpenAssignments(Workspace workspace, Log log) {
        this.workspace = workspace;
        this.log = log;
        this.writer = new Loop("writing of reports", log, Clock.systemUTC(), this::writeInTurn);
        writer.start();
    }

    Workspace workspace() {
        return workspace;
    }

    /** Empty until the assignment has been marked. */
    Optional<Scripts> scriptsOf(String id) {
        Scripts known = scripts.get(id);
        if (known != null && known.areCurrent()) {
            return Optional.of(known);
        }
        return Optional.ofNullable(scripts.compute(
                id,
                (key, old) -> old != null && old.areCurrent()
                        ? old
                        : workspace.assignments().stream()
                                .filter(each -> each.id().equals(id))
                                .findFirst()
                                .flatMap(Scripts::of)
                                .orElse(null)));
    }

    /** Before a file is shown. While a run has the folder, that is a 503, since the file would lack what staff have decided. */
    public void catchUp(MarkedAssignment assignment) throws IOException {
        assignment.catchUp(() -> {
            throw new ServiceUnavailableResponse("The cohort is being marked. Try again when that run has ended.");
        });
    }

    @Override
    public void close() {
        writer.close();
        try {
            writeAll();
        } catch (RuntimeException e) {
            log.warn("The reports are behind the ledger, and the next command will write them: " + Reasons.of(e));
        }
    }

    private Duration writeInTurn() {
        long start = System.nanoTime();
        writeAll();
        return SHORTEST_REST.plusNanos(REST_FOR_EACH_OF_WORK * (System.nanoTime() - start));
    }

    private void writeAll() {
        for (MarkedAssignment assignment : workspace.assignments()) {
            try {
                if (assignment.ledger().runs().latestId(assignment.id(), Mode.FINAL) > 0) {
                    catchUp(assignment);
                }
            } catch (ServiceUnavailableResponse busy) {
                // The run writes most of them, and the next turn writes the rest.
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
