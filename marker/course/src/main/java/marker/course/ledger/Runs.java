package marker.course.ledger;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.sqlite.Database;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;

/** The ledger's record of the runs that reached their end. */
public final class Runs {
    private static final JsonMapper JSON = new JsonMapper();

    private final Clock clock;
    private final Database database;

    /**
     * One run over a cohort.
     *
     * @param lastResult the id of the newest result there was when it ended
     * @param openUntil if work could still be handed in when it began, the time until which it can
     */
    public record Run(
            Mode mode,
            long lastResult,
            List<String> students,
            List<String> warnings,
            @Nullable Instant openUntil) {}

    Runs(Database database, Clock clock) {
        this.clock = clock;
        this.database = database;
    }

    public void record(
            String assignment, Mode mode, List<String> students, List<String> warnings, @Nullable Instant openUntil) {
        database.update(
                """
                INSERT INTO runs (assignment, mode, last_result, students, warnings, open_until, at)
                VALUES (?, ?, (SELECT coalesce(max(id), 0) FROM results), ?, ?, ?, ?)""",
                assignment,
                mode,
                JSON.valueToTree(students).toString(),
                JSON.valueToTree(warnings).toString(),
                openUntil,
                clock.instant());
    }

    public Optional<Run> latest(String assignment, Mode mode) {
        return latestBy(assignment, mode, Instant.ofEpochMilli(Long.MAX_VALUE));
    }

    /** The id of the {@link #latest}, which is quick to ask for; 0 if there is none. */
    public long latestId(String assignment, Mode mode) {
        return database.query(
                        "SELECT coalesce(max(id), 0) FROM runs WHERE assignment = ? AND mode = ?",
                        row -> row.getLong(1),
                        assignment,
                        mode)
                .get(0);
    }

    public Optional<Run> latestBy(String assignment, Mode mode, Instant time) {
        return database.first(
                "SELECT * FROM runs WHERE assignment = ? AND mode = ? AND at <= ? ORDER BY id DESC",
                row -> new Run(
                        mode,
                        row.getLong("last_result"),
                        List.of(JSON.readValue(row.getString("students"), String[].class)),
                        List.of(JSON.readValue(row.getString("warnings"), String[].class)),
                        row.getObject("open_until") == null ? null : Database.instant(row, "open_until")),
                assignment,
                mode,
                time);
    }

    /** When the last run that had the student in its cohort ended. */
    public Optional<Instant> lastWith(String assignment, Mode mode, String student) {
        return database.first(
                "SELECT at FROM runs, json_each(students) WHERE (assignment, mode, value) = (?, ?, ?) ORDER BY at DESC",
                row -> Database.instant(row, "at"),
                assignment,
                mode,
                student);
    }
}
