package marker.server.store;

import java.time.Instant;
import java.util.Optional;
import marker.course.sqlite.Database;
import marker.course.student.StudentId;
import marker.server.hook.Secret;

/** The random part of the address of each student's home page. It is made when first asked for. */
public final class Homes {
    private final Database database;

    Homes(Database database) {
        this.database = database;
    }

    /** From the server's root, with no slash before it. */
    public static String path(String token) {
        return "home/" + token + "/";
    }

    public Optional<StudentId> ownerOf(String token) {
        return database.first(
                "SELECT student FROM homes WHERE token = ?", row -> new StudentId(row.getString(1)), token);
    }

    public String tokenOf(StudentId student) {
        return find(student).orElseGet(() -> {
            database.update("INSERT OR IGNORE INTO homes VALUES (?, ?)", student.text(), Secret.random());
            return find(student).orElseThrow();
        });
    }

    /** Ends the student's link, and their own links to reports, since the home page shows those. */
    public void revoke(StudentId student) {
        database.atomically(() -> {
            database.update("DELETE FROM homes WHERE student = ?", student.text());
            database.update("DELETE FROM link_mails WHERE student = ?", student.text());
            return database.update("DELETE FROM links WHERE student = ?", student.text());
        });
    }

    public int mailsSince(StudentId student, Instant time) {
        return database.query(
                        "SELECT count(*) FROM link_mails WHERE student = ? AND sent_at > ?",
                        row -> row.getInt(1),
                        student.text(),
                        time)
                .get(0);
    }

    public void mailed(StudentId student, Instant time) {
        database.update("INSERT INTO link_mails VALUES (?, ?)", student.text(), time);
    }

    private Optional<String> find(StudentId student) {
        return database.first("SELECT token FROM homes WHERE student = ?", row -> row.getString(1), student.text());
    }
}
