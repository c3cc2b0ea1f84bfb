package marker.course.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.course.sqlite.Database;

/** Brings a ledger up to date. Version N is what the scripts 1.sql to N.sql make, and a released one never changes. */
final class Migrations {
    /** "MRKL", in the file's header. */
    private static final int APPLICATION_ID = 0x4D524B4C;

    private static final int CURRENT_VERSION = 1;

    private Migrations() {}

    static List<String> scripts() {
        return IntStream.rangeClosed(1, CURRENT_VERSION)
                .mapToObj(Migrations::script)
                .toList();
    }

    static void apply(Database database, List<String> scripts) {
        if (version(database, scripts) == scripts.size()) {
            return;
        }
        database.atomically(() -> {
            // Another process may have got there first.
            scripts.subList(version(database, scripts), scripts.size()).forEach(database::execute);
            database.execute("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + scripts.size());
            return true;
        });
    }

    private static int version(Database database, List<String> scripts) {
        record Header(int application, int version, int tables) {}
        Header header = database.first(
                        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)"
                                + " FROM pragma_application_id, pragma_user_version",
                        row -> new Header(row.getInt(1), row.getInt(2), row.getInt(3)))
                .orElseThrow();
        if (header.application() != APPLICATION_ID && (header.tables() > 0 || header.version() != 0)) {
            throw new BadInputException(database.file()
                    + " is some other program's database; move it away, or choose another folder with --out");
        }
        if (header.version() > scripts.size()) {
            throw new BadInputException(database.file() + " is a ledger of version " + header.version()
                    + ", and this marker reads up to version " + scripts.size() + "; upgrade the marker");
        }
        return header.version();
    }

    private static String script(int version) {
        try (InputStream in = requireNonNull(Migrations.class.getResourceAsStream(version + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
