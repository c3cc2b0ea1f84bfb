package marker.course.sheet;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.course.text.VisibleText;

/** A table's row of headings. */
record Header(Table table, Row row) {
    /** Titles and notes above the headings take no more rows than this. */
    private static final int SEARCHED_ROWS = 50;

    /**
     * The row, and with it the delimiter, that holds every required heading. A title such as "Students" may pass for
     * one, so the row with the most known headings wins.
     */
    static Header find(Path file, List<Table> tables, String what, List<Column> required, List<Column> optional) {
        List<Header> candidates = tables.stream().flatMap(Header::candidatesIn).toList();
        Header header = candidates.stream()
                .filter(candidate -> candidate.missing(required).isEmpty())
                .min(Comparator.<Header>comparingLong(candidate -> -candidate.known(required, optional))
                        .thenComparing(candidate -> candidate.row.cells().size() == 1)
                        .thenComparingInt(candidate -> candidate.rank(required.get(0))))
                .orElseThrow(() -> notFound(file, what, required, candidates));
        header.table.unclosedQuoteLine().ifPresent(line -> {
            throw BadInputException.at(file, line, "a quotation mark is never closed; close or remove it");
        });
        required.forEach(column -> header.requireOne(file, column));
        return header;
    }

    /** How many known headings the table's best row has; 0 if no row has all that are required. */
    static long knownIn(Table table, List<Column> required, List<Column> optional) {
        return candidatesIn(table)
                .filter(candidate -> candidate.missing(required).isEmpty())
                .mapToLong(candidate -> candidate.known(required, optional))
                .max()
                .orElse(0);
    }

    static Stream<Header> candidatesIn(Table table) {
        return table.rows().stream().limit(SEARCHED_ROWS).map(row -> new Header(table, row));
    }

    List<Row> body() {
        return table.rows().subList(table.rows().indexOf(row) + 1, table.rows().size());
    }

    private List<Column> missing(List<Column> columns) {
        return columns.stream().filter(column -> column.placesIn(row).isEmpty()).toList();
    }

    private long known(List<Column> required, List<Column> optional) {
        return Stream.concat(required.stream(), optional.stream())
                .flatMap(column -> column.placesIn(row).stream())
                .distinct()
                .count();
    }

    private int rank(Column column) {
        return column.rankOf(row.cell(column.placesIn(row).get(0)));
    }

    private void requireOne(Path file, Column column) {
        List<Integer> places = column.placesIn(row);
        if (places.size() > 1) {
            throw BadInputException.at(
                    file,
                    row.line(),
                    "two columns are headed `" + row.cell(places.get(0)) + "`; rename the one that should not be used");
        }
    }

    private static BadInputException notFound(Path file, String what, List<Column> required, List<Header> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.missing(required).size() < required.size())
                .min(Comparator.<Header>comparingInt(
                                candidate -> candidate.missing(required).size())
                        .thenComparing(candidate -> candidate.row.cells().size() == 1))
                .map(nearest -> {
                    String heading = nearest.missing(required).get(0).heading();
                    String fix = Spelling.nearest(heading, nearest.row.cells())
                            .map(near -> "rename `" + VisibleText.oneLine(near) + "`")
                            .orElse("add one, or rename the column that holds it");
                    return BadInputException.at(
                            file, nearest.row.line(), "no column is headed `" + heading + "`; " + fix);
                })
                .orElseGet(() -> BadInputException.at(
                        file,
                        1,
                        "found no headings; the " + what + " must be a CSV or .xlsx file with the headings `"
                                + required.stream().map(Column::heading).collect(joining(",")) + "`"));
    }
}
