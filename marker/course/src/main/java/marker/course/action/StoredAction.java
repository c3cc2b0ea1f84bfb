package marker.course.action;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import marker.common.MarkingException;
import marker.course.sqlite.Database;
import org.jspecify.annotations.Nullable;

/** An action of any kind, as its row has it. The content is parsed when it is first asked for. */
public final class StoredAction {
    static final JsonMapper JSON = JsonMapper.builder()
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final long id;
    private final String kind;
    private final Scope scope;
    private final String json;
    private final Author author;
    private final Instant at;
    private volatile @Nullable Record content;

    StoredAction(ResultSet row) throws SQLException {
        id = row.getLong("id");
        kind = row.getString("kind");
        scope = new Scope(row.getString("assignment"), row.getString("student"), row.getString("subject"));
        json = row.getString("content");
        author = new Author(row.getString("author"), row.getString("reason"));
        at = Database.instant(row, "at");
    }

    public long id() {
        return id;
    }

    public String kind() {
        return kind;
    }

    public Scope scope() {
        return scope;
    }

    public Author author() {
        return author;
    }

    public Instant at() {
        return at;
    }

    /** Empty if it is of another kind. */
    public <T extends Record> Optional<Action<T>> as(Kind<T> wanted) {
        return kind.equals(wanted.name())
                ? Optional.of(new Action<>(id, scope, contentAs(wanted.type()), author, at))
                : Optional.empty();
    }

    /** One line for a history. A record says what it means in its {@code toString}. */
    public Optional<String> describe(Kind<?> wanted) {
        return as(wanted)
                .map(action -> action.content() + " by " + author.name()
                        + (author.reason().isEmpty() ? "" : ": " + author.reason()));
    }

    private <T extends Record> T contentAs(Class<T> type) {
        Record known = content;
        if (known == null) {
            try {
                known = JSON.readValue(json, type);
            } catch (JsonProcessingException e) {
                throw new MarkingException(
                        "Row " + id + " of the ledger's actions is damaged. Restore the ledger from a backup.", e);
            }
            content = known;
        }
        return type.cast(known);
    }
}
