package marker.course.ledger;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.action.Actions;
import marker.course.report.Report;
import marker.course.sqlite.Database;
import marker.course.sqlite.Schema;
import marker.engine.result.Mode;

/** An output folder's ledger. Threads may share one, and processes its file. A failure is a {@link MarkingException}. */
public final class Ledger implements AutoCloseable {
    /** Its application id spells "MRKL". */
    public static final Schema SCHEMA =
            new Schema("The ledger", "restore it from a backup", 0x4D524B4C, Schema.scriptsBeside(Ledger.class, 2));

    private static final String FILE_NAME = "ledger.sqlite";

    private final Database database;
    private final Clock clock;
    private final Actions actions;

    private Ledger(Database database, Clock clock) {
        this.clock = clock;
        this.database = database;
        this.actions = new Actions(database, clock);
    }

    public static Path fileIn(Path out) {
        return out.resolve(FILE_NAME);
    }

    /** Makes the ledger if there is none. One that cannot be used is a {@link BadInputException}. */
    public static Ledger open(Path out) {
        return open(out, Clock.systemUTC());
    }

    public static Ledger open(Path out, Clock clock) {
        try {
            Files.createDirectories(out);
            return new Ledger(SCHEMA.open(fileIn(out)), clock);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write to " + out + " (" + Reasons.of(e) + "); choose another folder with --out", e);
        }
    }

    /** The output folder that it lies in. */
    public Path folder() {
        return requireNonNullElse(database.file().getParent(), Path.of(""));
    }

    /** Dates what is recorded. Deadlines are judged by the same one, so that the two cannot disagree. */
    public Clock clock() {
        return clock;
    }

    public Pushes pushes() {
        return new Pushes(database);
    }

    public Results results() {
        return new Results(database, clock);
    }

    public Actions actions() {
        return actions;
    }

    public Runs runs() {
        return new Runs(database, clock);
    }

    public Decisions decisions() {
        return new Decisions(database, results(), actions);
    }

    /** The student's final report as it stands, with any override. */
    public Optional<Report> finalReport(String assignment, String student) {
        return results()
                .latest(assignment, student, Mode.FINAL)
                .map(entry -> decisions().applyTo(entry.report()));
    }

    /**
     * Whose marks have moved since the last run that reached its end, so that a run killed on the way hides none. A
     * mark that staff set does not move.
     */
    public List<MarkChange> movesSinceLastRun(String assignment, Mode mode, List<String> students) {
        long then = runs().latest(assignment, mode).map(Runs.Run::lastResult).orElse(0L);
        List<MarkChange> moves = new ArrayList<>();
        for (String student : students) {
            results()
                    .latestUpTo(assignment, student, mode, then)
                    .or(() -> results()
                            .earliest(assignment, student, mode)
                            .filter(first -> first.basis().equals(ResultInputs.UNKNOWN)))
                    .flatMap(before ->
                            results().latest(assignment, student, mode).flatMap(after -> moveBetween(before, after)))
                    .ifPresent(moves::add);
        }
        return moves;
    }

    /** How one result in place of another moves the mark that stands. */
    public Optional<MarkChange> moveBetween(Results.Entry before, Results.Entry after) {
        Report now = decisions().applyTo(after.report());
        return now.override() != null
                ? Optional.empty()
                : MarkChange.between(before.with(decisions().applyToTasks(before.report())), after.with(now));
    }

    @Override
    public void close() {
        database.close();
    }
}
