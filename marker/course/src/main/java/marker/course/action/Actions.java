package marker.course.action;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import marker.course.sqlite.Database;

/** The table of actions. What stands is kept in memory, and catches up with other processes whenever it is asked for. */
public final class Actions {
    private final Database database;
    private final Clock clock;
    private Standing standing = new Standing();
    private long lastRead;

    public Actions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Returns its id, once it is on disk. */
    public <T extends Record> long record(Kind<T> kind, Scope scope, T content, Author author) {
        try {
            return database.query(
                            """
                    INSERT INTO actions (kind, assignment, student, subject, content, author, reason, at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id""",
                            row -> row.getLong(1),
                            kind.name(),
                            scope.assignment(),
                            scope.student(),
                            scope.subject(),
                            StoredAction.JSON.writeValueAsString(content),
                            author.name(),
                            author.reason(),
                            clock.instant())
                    .get(0);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(kind + " cannot be stored", e);
        }
    }

    /** Adds nothing if just this already stands. */
    public <T extends Record> void recordIfChanged(Kind<T> kind, Scope scope, T content, Author author) {
        if (standing().content(kind, scope).filter(content::equals).isEmpty()) {
            record(kind, scope, content, author);
        }
    }

    /** All that the work records in the ledger, or none of it. No other writer comes between its reading and its writing. */
    public <T> T atomically(Supplier<T> work) {
        synchronized (database) {
            long before = lastId();
            try {
                return database.atomically(work);
            } catch (RuntimeException | Error e) {
                if (lastRead > before) {
                    // The work may have read rows that are now rolled back.
                    standing = new Standing();
                    lastRead = 0;
                }
                throw e;
            }
        }
    }

    public Standing standing() {
        synchronized (database) {
            // The first reading skips the drafts that later ones have replaced.
            List<StoredAction> fresh = lastRead > 0 ? since(lastRead) : database.query("""
                    SELECT * FROM actions WHERE id IN (SELECT max(id) FROM actions GROUP BY kind, assignment, student, subject)
                    ORDER BY id""", StoredAction::new);
            for (StoredAction action : fresh) {
                standing.add(action);
                lastRead = action.id();
            }
            return standing;
        }
    }

    /** 0 if there is none. */
    public long lastId() {
        return database.query("SELECT coalesce(max(id), 0) FROM actions", row -> row.getLong(1))
                .get(0);
    }

    /** Of the actions up to that one, the last that is of none of these kinds; 0 if there is none. */
    public long lastIdBut(Set<String> kinds, long upTo) {
        return database.first(
                        "SELECT id FROM actions WHERE id <= ? AND kind NOT IN (SELECT value FROM json_each(?)) ORDER BY id DESC",
                        row -> row.getLong(1),
                        upTo,
                        StoredAction.JSON.valueToTree(kinds).toString())
                .orElse(0L);
    }

    /** Whom the actions of these kinds after that one are about. An empty id stands for the whole class. */
    public Set<String> studentsSince(long id, String assignment, List<Kind<?>> kinds) {
        return Set.copyOf(database.query(
                "SELECT DISTINCT student FROM actions WHERE id > ? AND assignment = ? AND kind IN (SELECT value FROM json_each(?))",
                row -> row.getString(1),
                id,
                assignment,
                StoredAction.JSON
                        .valueToTree(kinds.stream().map(Kind::name).toList())
                        .toString()));
    }

    /** Oldest first. */
    public List<StoredAction> since(long id) {
        return database.query("SELECT * FROM actions WHERE id > ? ORDER BY id", StoredAction::new, id);
    }

    /** Those about the student, and those about the whole class, oldest first. */
    public List<StoredAction> history(String assignment, String student) {
        return database.query(
                "SELECT * FROM actions WHERE student IN ('', ?) AND assignment = ? ORDER BY id",
                StoredAction::new,
                student,
                assignment);
    }

    /** The id of the last action in that {@link #history}, or 0. */
    public long lastIdFor(String assignment, String student) {
        return database.query(
                        "SELECT coalesce(max(id), 0) FROM actions WHERE student IN ('', ?) AND assignment = ?",
                        row -> row.getLong(1),
                        student,
                        assignment)
                .get(0);
    }

    /** In every assignment, oldest first. */
    public List<StoredAction> about(String student) {
        return database.query("SELECT * FROM actions WHERE student = ? ORDER BY id", StoredAction::new, student);
    }
}
