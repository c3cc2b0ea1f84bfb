package marker.server.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.sqlite.Database;
import org.jspecify.annotations.Nullable;

/** Every feedback job. Each change to one puts it in the outbox, in the same transaction. */
public final class Jobs {
    private static final String OF_ASSIGNMENT = " FROM jobs WHERE repository = ? AND assignment = ?";
    private static final String NEWEST_FIRST = " ORDER BY id DESC";

    private final Clock clock;
    private final Database database;

    Jobs(Database database, Clock clock) {
        this.clock = clock;
        this.database = database;
    }

    public Job add(StoredPush push, String assignment, String files, String scheme, Job.Cause cause) {
        return database.atomically(() -> {
            // A late retry of an older job's answer would cover this one's.
            database.update(
                    "DELETE FROM outbox WHERE job IN (SELECT id" + OF_ASSIGNMENT + " AND commit_id = ?)",
                    push.repository(),
                    assignment,
                    push.after());
            Job job = database.query(
                            """
                            INSERT INTO jobs (repository, assignment, commit_id, files, scheme, cause, state, pushed_at, queued_at)
                            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING *""",
                            Jobs::read,
                            push.repository(),
                            assignment,
                            push.after(),
                            files,
                            scheme,
                            cause,
                            Job.State.WAITING,
                            push.pushedAt(),
                            clock.instant())
                    .get(0);
            database.update("INSERT INTO outbox (job) VALUES (?)", job.id());
            return job;
        });
    }

    /** The mark is null unless there was something to mark. */
    public void end(Job job, Job.State state, @Nullable BigDecimal mark, @Nullable BigDecimal outOf) {
        database.atomically(() -> {
            database.update(
                    "UPDATE jobs SET state = ?, ended_at = ?, mark = ?, out_of = ? WHERE id = ?",
                    state,
                    clock.instant(),
                    mark,
                    outOf,
                    job.id());
            return database.update(
                    "REPLACE INTO outbox (job) SELECT ? WHERE NOT EXISTS (SELECT 1" + OF_ASSIGNMENT
                            + " AND commit_id = ? AND id > ?)",
                    job.id(),
                    job.repository(),
                    job.assignment(),
                    job.commit(),
                    job.id());
        });
    }

    public void endAsReplaced(Job job) {
        end(job, Job.State.REPLACED, null, null);
    }

    /** From now on the job stands for its own commit alone. */
    public void dependsOnAnyFile(Job job) {
        database.update("UPDATE jobs SET files = ? WHERE id = ?", Job.ANY_FILE, job.id());
    }

    /** Oldest first. */
    public List<Job> waiting() {
        return database.query("SELECT * FROM jobs WHERE state = ? ORDER BY id", Jobs::read, Job.State.WAITING);
    }

    public Optional<Job> latest(String repository, String assignment) {
        return database.first("SELECT *" + OF_ASSIGNMENT + NEWEST_FIRST, Jobs::read, repository, assignment);
    }

    /** Newest first. */
    public List<Job> history(String repository, String assignment) {
        return database.query("SELECT *" + OF_ASSIGNMENT + NEWEST_FIRST, Jobs::read, repository, assignment);
    }

    /** Empty if the job is waiting or was replaced, and so has no result. */
    public Optional<Instant> markingEnded(Job job) {
        return database.first(
                "SELECT ended_at FROM jobs WHERE id = ? AND state IN (?, ?)",
                row -> Database.instant(row, "ended_at"),
                job.id(),
                Job.State.MARKED,
                Job.State.FAILED);
    }

    /** When the jobs that used up some of the ration ended. */
    public List<Instant> rationed(Job job, Instant since) {
        return database.query(
                "SELECT ended_at" + OF_ASSIGNMENT + " AND mark IS NOT NULL AND cause <> ? AND ended_at >= ?",
                row -> Database.instant(row, "ended_at"),
                job.repository(),
                job.assignment(),
                Job.Cause.REMARK,
                since);
    }

    /** How often the job's commit has failed. */
    public int failures(Job job, Instant since) {
        return database.query(
                        "SELECT count(*)" + OF_ASSIGNMENT + " AND commit_id = ? AND state = ? AND ended_at >= ?",
                        row -> row.getInt(1),
                        job.repository(),
                        job.assignment(),
                        job.commit(),
                        Job.State.FAILED,
                        since)
                .get(0);
    }

    static Job read(ResultSet row) throws SQLException {
        long checkRun = row.getLong("check_run");
        return new Job(
                row.getLong("id"),
                row.getString("repository"),
                row.getString("assignment"),
                row.getString("commit_id"),
                row.getString("files"),
                row.getString("scheme"),
                Database.word(row, "cause", Job.Cause.class),
                Database.word(row, "state", Job.State.class),
                Database.instant(row, "pushed_at"),
                Database.instant(row, "queued_at"),
                Database.decimal(row, "mark"),
                Database.decimal(row, "out_of"),
                row.getBoolean("announced"),
                checkRun == 0 ? null : checkRun);
    }
}
