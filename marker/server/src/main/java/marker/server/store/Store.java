package marker.server.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.sqlite.Database;
import marker.server.support.Resources;

/** The server's own database. Unlike the ledger it is working state: only the students' links need it to last. */
public final class Store implements AutoCloseable {
    private static final int VERSION = 2;

    private final Database database;

    private Store(Database database) {
        this.database = database;
    }

    public static Store open(Path file) {
        try {
            Database database = new Database(file);
            try {
                prepare(database, file);
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
            return new Store(database);
        } catch (MarkingException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    private static void prepare(Database database, Path file) {
        int version =
                database.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
        if (version > VERSION) {
            throw new BadInputException(file + " is of version " + version + ", and this marker reads up to version "
                    + VERSION + "; upgrade the marker");
        }
        // With the file to itself, SQLite can keep a write-ahead log on a network drive too.
        database.query("PRAGMA locking_mode = EXCLUSIVE", row -> row.getString(1));
        database.query("PRAGMA journal_mode = WAL", row -> row.getString(1));
        database.atomically(() -> {
            for (int next = version + 1; next <= VERSION; next++) {
                database.execute(Resources.text(Store.class, next + ".sql") + "PRAGMA user_version = " + next);
            }
            return true;
        });
    }

    public Inbox inbox() {
        return new Inbox(database);
    }

    public Jobs jobs() {
        return new Jobs(database);
    }

    public Outbox outbox() {
        return new Outbox(database);
    }

    public Links links() {
        return new Links(database);
    }

    public Readers readers() {
        return new Readers(database);
    }

    public Sessions sessions() {
        return new Sessions(database);
    }

    /** All of the work or none, with one write to the disk. */
    public <T> T atomically(Supplier<T> work) {
        return database.atomically(work);
    }

    public Optional<Instant> latestDeadlineMarked(String assignment) {
        return database.first(
                "SELECT due_at FROM deadlines WHERE assignment = ?",
                row -> Database.instant(row, "due_at"),
                assignment);
    }

    public void deadlineMarked(String assignment, Instant due) {
        database.update("REPLACE INTO deadlines VALUES (?, ?)", assignment, due);
    }

    @Override
    public void close() {
        database.close();
    }
}
