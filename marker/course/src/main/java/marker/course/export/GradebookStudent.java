package marker.course.export;

import java.util.stream.Stream;
import marker.course.sheet.Row;

/**
 * What a gradebook's row says of its student. A text is empty where the gradebook has no such column.
 *
 * @param ownId the gradebook's own id: Moodle's "Participant 12", or Canvas's user id
 */
record GradebookStudent(Row row, String ownId, String number, String email, String login, String name, String group) {
    /** Who this is, for a message. */
    String label() {
        return Stream.of(name, email, login, ownId)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("line " + row.line());
    }
}
