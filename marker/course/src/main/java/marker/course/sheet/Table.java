package marker.course.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A text split into its non-empty rows at one delimiter.
 *
 * @param unclosedQuoteLine the line of a row that never ends, if there is one; the rows stop before it
 */
record Table(char delimiter, List<Row> rows, OptionalInt unclosedQuoteLine) {
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=([^\"\\n])");
    private static final List<Character> USUAL_DELIMITERS = List.of(',', ';', '\t', '|');

    /** One for each delimiter that is worth trying. */
    static List<Table> waysToSplit(String text) {
        return delimitersFor(text).stream()
                .map(delimiter -> split(text, delimiter))
                .toList();
    }

    /** The delimiters worth trying, with that of a {@code sep=} line first. */
    private static List<Character> delimitersFor(String text) {
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        return declared.lookingAt()
                ? Stream.concat(Stream.of(declared.group(1).charAt(0)), USUAL_DELIMITERS.stream())
                        .toList()
                : USUAL_DELIMITERS;
    }

    private static Table split(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = Row.of(line, record.toList());
                if (!row.isEmpty()) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return new Table(delimiter, rows, OptionalInt.empty());
        } catch (IOException | UncheckedIOException e) {
            return new Table(delimiter, rows, OptionalInt.of(line));
        }
    }
}
