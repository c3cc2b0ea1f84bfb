package marker.course.roster;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of a table, with its cells trimmed, and the line of the file on which it starts. */
record Row(int line, List<String> cells) {
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");
    /** The two ways in which a spreadsheet is told to keep leading zeros: ="007" and '007. */
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"(.*)\"|'(\\d+)");

    Row {
        cells = cells.stream().map(Row::plain).toList();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    private static String plain(String cell) {
        String trimmed = PADDING.matcher(cell).replaceAll("");
        Matcher forced = FORCED_TEXT.matcher(trimmed);
        return forced.matches() ? requireNonNullElse(forced.group(1), forced.group(2)) : trimmed;
    }
}
