package marker.course.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.sqlite.Database;

/** The ledger's pushes. */
public final class Pushes {
    private final Database database;

    Pushes(Database database) {
        this.database = database;
    }

    /** Returns false, and adds nothing, if the source has told of this push before: by that id, or for that time. */
    public boolean record(Push push) {
        return database.update(
                        """
                        INSERT INTO pushes (repository, ref, before_commit, after_commit, at, source, event, actor)
                        SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8 WHERE NOT EXISTS (
                          SELECT 1 FROM pushes WHERE repository = ?1 AND ref = ?2 AND after_commit IS ?4 AND source = ?6
                            AND (event = ?7 OR (at = ?5 AND before_commit IS ?3)))""",
                        push.repository(),
                        push.ref(),
                        push.before(),
                        push.commit(),
                        push.at(),
                        push.source(),
                        push.event(),
                        push.actor())
                > 0;
    }

    /** Records a repository's whole activity log, oldest first, as it stood at that time. */
    public void recordLog(String repository, List<Push> log, Instant readAt) {
        database.atomically(() -> {
            log.forEach(this::record);
            return database.update("INSERT INTO readings (repository, at) VALUES (?, ?)", repository, readAt);
        });
    }

    /** The time up to which the repository's activity log is all here. */
    public Optional<Instant> logReadAt(String repository) {
        return database.first(
                "SELECT at FROM readings WHERE repository = ? ORDER BY at DESC",
                row -> Database.instant(row, "at"),
                repository);
    }

    /** Oldest first. */
    public List<Push> of(String repository) {
        return database.query("SELECT * FROM pushes WHERE repository = ? ORDER BY at, id", Pushes::read, repository);
    }

    /** Those in which a commit was ever seen. */
    public List<String> repositories() {
        return database.query(
                "SELECT DISTINCT repository FROM pushes WHERE after_commit IS NOT NULL ORDER BY 1",
                row -> row.getString(1));
    }

    /** The accounts that have pushed to the repository. */
    public List<String> actors(String repository) {
        return database.query(
                "SELECT DISTINCT actor FROM pushes WHERE repository = ? AND actor IS NOT NULL",
                row -> row.getString(1),
                repository);
    }

    /** By the time of the push, not of its arrival here. */
    public Optional<Push> latest(String repository, String ref) {
        return database.first(
                "SELECT * FROM pushes WHERE repository = ? AND ref = ? ORDER BY at DESC, id DESC",
                Pushes::read,
                repository,
                ref);
    }

    private static Push read(ResultSet row) throws SQLException {
        return new Push(
                row.getString("repository"),
                row.getString("ref"),
                row.getString("before_commit"),
                row.getString("after_commit"),
                Database.instant(row, "at"),
                Database.word(row, "source", Push.Source.class),
                row.getString("event"),
                row.getString("actor"));
    }
}
