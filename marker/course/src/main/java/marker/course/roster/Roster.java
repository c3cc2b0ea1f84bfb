package marker.course.roster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import marker.course.student.StudentId;
import marker.course.text.Reasons;
import marker.engine.support.BadInputException;
import marker.engine.support.DecodedText;

/**
 * The students of a roster file, in its order.
 *
 * @param warnings what had to be guessed
 */
public record Roster(List<Entry> entries, List<String> warnings) {
    private static final int MAX_MEGABYTES = 16;
    private static final Pattern WORKBOOK = Pattern.compile("(?i).*\\.(xls[xmb]?|ods|numbers)");
    private static final Pattern UNLIKELY_IN_A_NAME = Pattern.compile("[^\\p{ASCII}\\p{L}\\p{Z}\\p{Pd}’]");
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    /** One row. The repository is as written, so it may hold a password. */
    public record Entry(StudentId student, String repository, int line) {
        @Override
        public String toString() {
            return student + " on line " + line;
        }
    }

    public Roster {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    public static Roster read(Path file) {
        DecodedText decoded = DecodedText.of(bytesOf(file));
        Header header = Header.find(file, decoded.text());
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Row row : header.body()) {
            if (row.cells().equals(header.row().cells()) || isComment(header, row)) {
                continue;
            }
            Entry entry = entry(file, header, row);
            requireLegible(file, decoded, entry);
            Entry earlier = entries.putIfAbsent(entry.student().collisionKey(), entry);
            if (earlier != null) {
                String spelling = earlier.student().equals(entry.student()) ? "" : " as `" + earlier.student() + "`";
                throw BadInputException.at(
                        file,
                        row.line(),
                        "student `" + entry.student() + "` is already on line " + earlier.line() + spelling
                                + "; remove one row, or give each its own id");
            }
        }
        if (entries.isEmpty()) {
            throw BadInputException.at(
                    file, header.row().line(), "no students follow the headings; add a row for each");
        }
        return new Roster(List.copyOf(entries.values()), encodingWarnings(file, decoded, entries.values()));
    }

    private static byte[] bytesOf(Path file) {
        if (WORKBOOK.matcher(file.toString()).matches()) {
            throw new BadInputException(file + " is a workbook; save the roster as CSV and give that file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new BadInputException(file + " is over " + MAX_MEGABYTES
                        + " MB, too large for a roster; give a CSV file, a folder or a zip");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot read the roster (" + Reasons.of(e) + "); check its path and permissions", e);
        }
    }

    private static boolean isComment(Header header, Row row) {
        return row.cell(0).startsWith("# ")
                && row.cell(Math.max(header.student(), header.repository())).isEmpty();
    }

    private static Entry entry(Path file, Header header, Row row) {
        StudentId student = new StudentId(row.cell(header.student()));
        String repository = row.cell(header.repository());
        if (row.cells().stream().skip(header.row().cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw BadInputException.at(
                    file,
                    row.line(),
                    "this row has more cells than there are headings;"
                            + " put quotation marks round a cell that holds the delimiter, or add a heading");
        }
        if (student.text().isEmpty()) {
            throw BadInputException.at(file, row.line(), "this row has no student id; fill it in, or remove the row");
        }
        if (student.text().contains("\n") || repository.contains("\n")) {
            throw BadInputException.at(
                    file,
                    row.line(),
                    "a cell runs over several lines; remove the line break or the stray quotation mark");
        }
        if (repository.isEmpty()) {
            // With the wrong delimiter the "id" is the whole row, password and all.
            String who = student.text().contains("://") ? "this row" : "student `" + student + "`";
            throw BadInputException.at(
                    file, row.line(), who + " has no repository; fill in that cell, or remove the row");
        }
        if (ROUNDED_NUMBER.matcher(student.text()).matches()) {
            throw BadInputException.at(
                    file,
                    row.line(),
                    "`" + student + "` is an id that a spreadsheet has rounded;"
                            + " format the column as text, enter the ids again and save");
        }
        return new Entry(student, repository, row.line());
    }

    /** In a file that is not Unicode, signs where letters should be show that the code page was guessed wrongly. */
    private static void requireLegible(Path file, DecodedText decoded, Entry entry) {
        String id = entry.student().text();
        if (id.contains("\uFFFD")
                || (isGuessed(decoded) && UNLIKELY_IN_A_NAME.matcher(id).find())) {
            throw BadInputException.at(
                    file,
                    entry.line(),
                    "the id `" + entry.student() + "` is garbled by the file's encoding; save the roster as CSV UTF-8");
        }
    }

    private static boolean isGuessed(DecodedText decoded) {
        return !decoded.charset().name().startsWith("UTF");
    }

    private static List<String> encodingWarnings(Path file, DecodedText decoded, Collection<Entry> entries) {
        return entries.stream()
                .filter(entry -> isGuessed(decoded))
                .filter(entry -> entry.student().text().chars().anyMatch(c -> c > '~'))
                .limit(1)
                .map(entry -> file + ":" + entry.line() + ": read as "
                        + decoded.charset().name() + ", which gives the id `" + entry.student()
                        + "`; if that is wrong, save the roster as CSV UTF-8")
                .toList();
    }
}
