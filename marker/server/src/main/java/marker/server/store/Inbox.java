package marker.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import marker.course.ledger.Push;
import marker.course.sqlite.Database;
import marker.server.hook.PushEvent;

/** The pushes that were accepted, and which of them still have to be looked at. */
public final class Inbox {
    private final Database database;

    Inbox(Database database) {
        this.database = database;
    }

    public boolean holds(String repository, PushEvent push) {
        return database.first(
                        "SELECT 1 FROM pushes WHERE (repository, ref, before_commit, after_commit, identity) = (?, ?, ?, ?, ?)",
                        row -> true,
                        repository,
                        push.ref(),
                        push.before(),
                        push.after(),
                        identity(push))
                .isPresent();
    }

    public void add(String repository, PushEvent push, Instant pushedAt, boolean toExamine) {
        database.update(
                "INSERT OR IGNORE INTO pushes VALUES (NULL, ?, ?, ?, ?, ?, ?, FALSE, ?)",
                repository,
                push.ref(),
                push.before(),
                push.after(),
                identity(push),
                pushedAt,
                !toExamine);
    }

    public void addUpload(Push upload) {
        database.update(
                "INSERT OR IGNORE INTO pushes VALUES (NULL, ?, ?, ?, ?, ?, ?, FALSE, FALSE)",
                upload.repository(),
                upload.ref(),
                upload.before(),
                upload.commit(),
                upload.event(),
                upload.at());
    }

    /** A tip that no webhook told of. */
    public StoredPush addSighting(String repository, String ref, String commit, Instant seenAt) {
        return database.query(
                        "REPLACE INTO pushes VALUES (NULL, ?1, ?2, '', ?3, ?4, ?4, TRUE, TRUE) RETURNING *",
                        Inbox::read,
                        repository,
                        ref,
                        commit,
                        seenAt)
                .get(0);
    }

    public List<StoredPush> unexamined(String repository) {
        return database.query(
                "SELECT * FROM pushes WHERE repository = ? AND NOT examined ORDER BY id", Inbox::read, repository);
    }

    public List<String> repositoriesToExamine() {
        return database.query("SELECT DISTINCT repository FROM pushes WHERE NOT examined", row -> row.getString(1));
    }

    public void examinedUpTo(StoredPush last) {
        database.update(
                "UPDATE pushes SET examined = TRUE WHERE repository = ? AND id <= ? AND NOT examined",
                last.repository(),
                last.id());
    }

    public Optional<StoredPush> head(String repository, String ref) {
        return database.first(
                "SELECT * FROM pushes WHERE id = (SELECT push FROM heads WHERE repository = ? AND ref = ?)",
                Inbox::read,
                repository,
                ref);
    }

    /** The branches that feedback has been about, or is about to be. */
    public List<String> markedRefs(String repository) {
        return database.query(
                "SELECT ref FROM heads WHERE repository = ?1"
                        + " UNION SELECT ref FROM pushes WHERE repository = ?1 AND NOT examined",
                row -> row.getString(1),
                repository);
    }

    /** The repository's last push, if it brought a new commit to a branch that is not marked. */
    public Optional<StoredPush> lastIfUnmarked(String repository) {
        List<String> marked = markedRefs(repository);
        // A push that deletes a branch has only zeros for its commit.
        return database.first(
                        "SELECT * FROM pushes WHERE repository = ? AND after_commit GLOB '*[^0]*'"
                                + " ORDER BY pushed_at / 1000 DESC, id DESC",
                        Inbox::read,
                        repository)
                .filter(last -> database
                        .query(
                                "SELECT ref FROM pushes WHERE repository = ? AND after_commit = ?",
                                row -> row.getString(1),
                                repository,
                                last.after())
                        .stream()
                        .noneMatch(marked::contains));
    }

    public void makeHead(StoredPush push) {
        database.update("REPLACE INTO heads VALUES (?, ?, ?)", push.repository(), push.ref(), push.id());
    }

    /** GitHub signs the time but not its delivery's id. GitLab gives only an id. */
    private static String identity(PushEvent push) {
        return String.valueOf(push.pushedAt() == null ? push.delivery() : push.pushedAt());
    }

    private static StoredPush read(ResultSet row) throws SQLException {
        return new StoredPush(
                row.getLong("id"),
                row.getString("repository"),
                row.getString("ref"),
                row.getString("before_commit"),
                row.getString("after_commit"),
                Database.instant(row, "pushed_at"),
                row.getBoolean("by_sweep"));
    }
}
