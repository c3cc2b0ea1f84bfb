package marker.server.store;

import java.util.List;
import java.util.Set;
import marker.course.sqlite.Database;

/** Everybody whom a roster has ever given a repository. A roster cannot tell that they lost their access. */
public final class Readers {
    private final Database database;

    Readers(Database database) {
        this.database = database;
    }

    public List<String> ever(String repository) {
        return database.query("SELECT student FROM readers WHERE repository = ?", row -> row.getString(1), repository);
    }

    /** One who is new here counts as present until the next {@link #replace}. */
    public void add(String repository, String student) {
        database.update("INSERT OR IGNORE INTO readers VALUES (?, ?, TRUE)", repository, student);
    }

    /** Records who has the repository now, and returns who has left since the last time. */
    public List<String> replace(String repository, Set<String> students) {
        return database.atomically(() -> {
            List<String> before = database.query(
                    "UPDATE readers SET present = FALSE WHERE repository = ? AND present RETURNING student",
                    row -> row.getString(1),
                    repository);
            students.forEach(
                    student -> database.update("REPLACE INTO readers VALUES (?, ?, TRUE)", repository, student));
            return before.stream()
                    .filter(student -> !students.contains(student))
                    .toList();
        });
    }
}
