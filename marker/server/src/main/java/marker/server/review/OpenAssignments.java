package marker.server.review;

import io.javalin.http.Context;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marker.common.Reasons;
import marker.course.action.Standing;
import marker.course.hand.MarkingSettings;
import marker.course.review.MarkedAssignment;
import marker.course.review.Script;
import marker.course.review.Scripts;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.server.staff.StaffMember;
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
    private final Map<String, Opened> opened = new ConcurrentHashMap<>();

    private record Opened(Scripts scripts, List<Script> byId) {}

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
    Optional<Visit> visit(Context context, String id) {
        Opened known = opened.get(id);
        if (known == null || !known.scripts().areCurrent()) {
            known = opened.compute(
                    id, (key, old) -> old != null && old.scripts().areCurrent() ? old : read(id).orElse(null));
        }
        return Optional.ofNullable(known).map(each -> {
            Standing standing = each.scripts().assignment().standing();
            // In the order of their ids, anonymous scripts could be matched with the class list.
            List<Script> order = MarkingSettings.of(standing, id).anonymous()
                    ? each.scripts().toMark()
                    : each.byId();
            return new Visit(context, StaffMember.of(context), each.scripts(), order, standing, workspace);
        });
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

    private Optional<Opened> read(String id) {
        return workspace.assignments().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .flatMap(Scripts::of)
                .map(scripts -> new Opened(
                        scripts,
                        scripts.toMark().stream()
                                .sorted(Comparator.comparing(script -> new StudentId(script.student())))
                                .toList()));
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
