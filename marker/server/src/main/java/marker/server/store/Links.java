package marker.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import marker.course.sqlite.Database;
import marker.server.hook.Secret;
import org.jspecify.annotations.Nullable;

/** The random part of each report's address. It is made when first asked for. */
public final class Links {
    private final Database database;

    /** The student is empty in a shared link, and the repository if the student had none. */
    public record Owner(String assignment, String repository, String student) {}

    /**
     * A stored link.
     *
     * @param onCommits whether it may have been posted, so that whoever can read the repository may have it
     * @param lastJob the last job that it shows, if a student who may have it has left the repository
     */
    public record Link(
            String token,
            Owner owner,
            boolean onCommits,
            @Nullable Long lastJob) {
        /** From the server's root, with no slash before it. */
        public String path() {
            return "reports/" + token + "/report.html";
        }
    }

    Links(Database database) {
        this.database = database;
    }

    public Optional<Link> find(String token) {
        return database.first("SELECT * FROM links WHERE token = ?", Links::read, token);
    }

    /** The owner's link of that kind which is still in use. */
    public Optional<Link> find(Owner owner, boolean onCommits) {
        return database.first("""
                SELECT * FROM links WHERE (assignment, repository, student) = (?, ?, ?)
                  AND coalesce(on_commits, TRUE) = ? AND last_job IS NULL""", Links::read, owner.assignment(), owner.repository(), owner.student(), onCommits);
    }

    public Link findOrMake(Owner owner, boolean onCommits) {
        return database.atomically(() -> find(owner, onCommits).orElseGet(() -> {
            Link link = new Link(Secret.random(), owner, onCommits, null);
            database.update(
                    "INSERT INTO links VALUES (?, ?, ?, ?, ?, NULL)",
                    link.token(),
                    owner.assignment(),
                    owner.repository(),
                    owner.student(),
                    onCommits);
            return link;
        }));
    }

    /** Ends the links on the commits of a repository that this student has left. Their own do not open meanwhile. */
    public void endAfterLeaving(String repository, String student) {
        database.update("""
                UPDATE links SET last_job = (SELECT coalesce(max(id), 0) FROM jobs)
                WHERE repository = ? AND student <> ? AND coalesce(on_commits, TRUE) AND last_job IS NULL""", repository, student);
    }

    /** Those of version 1, which did not record where a link went. They count as posted until they are settled. */
    public List<Link> unsettled() {
        return database.query("SELECT * FROM links WHERE on_commits IS NULL", Links::read);
    }

    public void settle(Link link, boolean onCommits) {
        database.update("UPDATE links SET on_commits = ? WHERE token = ?", onCommits, link.token());
    }

    private static Link read(ResultSet row) throws SQLException {
        return new Link(
                row.getString("token"),
                new Owner(row.getString("assignment"), row.getString("repository"), row.getString("student")),
                row.getObject("on_commits") == null || row.getBoolean("on_commits"),
                row.getObject("last_job") == null ? null : Long.valueOf(row.getLong("last_job")));
    }
}
