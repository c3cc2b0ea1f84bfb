package marker.course.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;

/**
 * One kind of database file. Version N is what the first N scripts make, and a released script never changes.
 *
 * @param name what a message calls it, at the start of a sentence
 * @param ifDamaged what to do with a damaged file
 * @param applicationId in the file's header, which tells it from another program's
 */
public record Schema(String name, String ifDamaged, int applicationId, List<String> scripts) {
    public Schema {
        scripts = List.copyOf(scripts);
    }

    /** The resources 1.sql to N.sql beside the class. */
    public static List<String> scriptsBeside(Class<?> owner, int latestVersion) {
        return IntStream.rangeClosed(1, latestVersion)
                .mapToObj(version -> script(owner, version))
                .toList();
    }

    /**
     * Makes the file, or brings it up to date. One that cannot be used is a {@link BadInputException}.
     *
     * @param pragmas run once the file is known to be of this kind, before anything is written
     */
    public Database open(Path file, String... pragmas) {
        try {
            Database database = new Database(file, this);
            try {
                prepare(database, pragmas);
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
            return database;
        } catch (MarkingException e) {
            throw new BadInputException(Reasons.of(e), e);
        }
    }

    private void prepare(Database database, String... pragmas) {
        int found = version(database);
        for (String pragma : pragmas) {
            database.query(pragma, row -> row.getString(1));
        }
        if (found < scripts.size()) {
            database.atomically(() -> {
                // Another process may have got there first.
                scripts.subList(version(database), scripts.size()).forEach(database::execute);
                database.execute(
                        "PRAGMA application_id = " + applicationId + "; PRAGMA user_version = " + scripts.size());
                return true;
            });
        }
    }

    private int version(Database database) {
        record Header(int application, int version, int tables) {}
        Header header = database.first(
                        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)"
                                + " FROM pragma_application_id, pragma_user_version",
                        row -> new Header(row.getInt(1), row.getInt(2), row.getInt(3)))
                .orElseThrow();
        if (header.application() != applicationId && (header.tables() > 0 || header.version() != 0)) {
            throw new BadInputException(database.file()
                    + " is the database of another program; move it away, or choose another folder with --out");
        }
        if (header.version() > scripts.size()) {
            throw new BadInputException(database.file() + " has version " + header.version()
                    + ", and this marker reads up to version " + scripts.size() + "; upgrade the marker");
        }
        return header.version();
    }

    private static String script(Class<?> owner, int version) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(version + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
