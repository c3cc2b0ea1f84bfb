package marker.course.download;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import marker.course.coursefile.WrittenTime;
import marker.course.roster.RosterColumns;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.student.StudentId;

/**
 * A row of the list in which staff say when work was handed in.
 *
 * @param at in ISO 8601, with an offset only if the list gave one
 */
record ListedTime(String student, String at) {
    private static final Column TIME = Column.of(
            "handed in",
            "handed in at",
            "submitted",
            "submitted at",
            "submission time",
            "submission date",
            "date submitted",
            "received",
            "timestamp",
            "time",
            "date");

    /** {@code isKnown} says whether a text names a student. One that does not is refused. */
    static List<ListedTime> read(Path file, ZoneId zone, Predicate<String> isKnown) {
        Sheet sheet = Sheet.read(file, "times list", List.of(RosterColumns.STUDENT, TIME), List.of());
        WrittenTime.Order order = WrittenTime.orderShownBy(sheet.rows().stream().map(row -> sheet.cell(row, TIME)));
        Set<String> seen = new HashSet<>();
        List<ListedTime> times = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String text = sheet.cell(row, TIME);
            if (text.isEmpty() || text.equals("-")) {
                continue;
            }
            StudentId student = sheet.student(row, RosterColumns.STUDENT);
            if (!isKnown.test(student.text())) {
                throw sheet.fault(
                        row,
                        "`" + student
                                + "` is not a student of this assignment; give an id from marks.csv, or remove the row");
            }
            if (!seen.add(student.collisionKey())) {
                throw sheet.fault(row, "`" + student + "` already has a time; keep the row for their latest work");
            }
            try {
                WrittenTime time = WrittenTime.parse(text, order);
                ZonedDateTime at = time.in(zone, null);
                times.add(new ListedTime(
                        student.text(),
                        time.offset() == null
                                ? at.toLocalDateTime().toString()
                                : at.toInstant().toString()));
            } catch (IllegalArgumentException e) {
                throw sheet.fault(row, String.valueOf(e.getMessage()));
            }
        }
        return times;
    }

    Instant in(ZoneId zone) {
        return at.endsWith("Z")
                ? Instant.parse(at)
                : LocalDateTime.parse(at).atZone(zone).toInstant();
    }
}
