package marker.server.store;

import java.time.Instant;
import java.util.Optional;
import marker.course.sqlite.Database;
import org.jspecify.annotations.Nullable;

/** The jobs that the host has yet to hear of. It holds no text, so what is sent is always the job's present state. */
public final class Outbox {
    private final Database database;

    public record Item(Job job, int tries) {}

    Outbox(Database database) {
        this.database = database;
    }

    /** Results come before all else, and a job that somebody is watching for before one that nobody is. */
    public Optional<Item> next(Instant now, boolean resultsOnly) {
        return database.first(
                """
                SELECT jobs.*, tries FROM outbox JOIN jobs ON job = id
                WHERE due_at <= ?1 AND (state <> ?2 OR NOT ?3)
                ORDER BY state = ?2, state = ?4, cause <> ?5, id""",
                row -> new Item(Jobs.read(row), row.getInt("tries")),
                now,
                Job.State.WAITING,
                resultsOnly,
                Job.State.REPLACED,
                Job.Cause.WEBHOOK);
    }

    /** Noted before the host is told, so that no kill can leave a commit pending for ever. */
    public void announcing(Job job) {
        database.update("UPDATE jobs SET announced = TRUE WHERE id = ?", job.id());
    }

    public void announceWaitingAgain(String repository, String assignment) {
        database.update(
                "REPLACE INTO outbox (job) SELECT id FROM jobs WHERE (repository, assignment, state) = (?, ?, ?)",
                repository,
                assignment,
                Job.State.WAITING);
    }

    public void keepCheckRun(Job job, long id) {
        database.update("UPDATE jobs SET check_run = ? WHERE id = ?", id, job.id());
    }

    /** The job stays in the outbox if it has moved on in the meantime. */
    public void done(Job job) {
        database.update(
                "DELETE FROM outbox WHERE job = (SELECT id FROM jobs WHERE id = ? AND state = ?)",
                job.id(),
                job.state());
    }

    /** With no time, it waits for {@link #retryAll}. */
    public void postpone(Job job, @Nullable Instant until) {
        database.update("UPDATE outbox SET tries = tries + 1, due_at = ? WHERE job = ?", until, job.id());
    }

    public void retryAll() {
        database.update("UPDATE outbox SET due_at = 0");
    }

    public int size() {
        return database.query("SELECT count(*) FROM outbox", row -> row.getInt(1))
                .get(0);
    }
}
