package marker.server.store;

import java.time.Clock;
import java.time.Instant;
import marker.course.sqlite.Database;

/** The staff's sessions, by the signatures of their cookies, so that a copy of the file lets nobody in. */
public final class Sessions {
    private final Clock clock;
    private final Database database;

    Sessions(Database database, Clock clock) {
        this.clock = clock;
        this.database = database;
    }

    public void begin(String signature, Instant end) {
        database.update("DELETE FROM sessions WHERE ends_at <= ?", clock.instant());
        database.update("INSERT INTO sessions VALUES (?, ?)", signature, end);
    }

    public boolean isOpen(String signature, Instant now) {
        return database.first("SELECT 1 FROM sessions WHERE signature = ? AND ends_at > ?", row -> true, signature, now)
                .isPresent();
    }

    public void end(String signature) {
        database.update("DELETE FROM sessions WHERE signature = ?", signature);
    }
}
