package marker.course.roster;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marker.course.text.VisibleText;
import marker.engine.support.BadInputException;
import marker.engine.support.Spelling;

/** A roster's row of headings, and the rows below it. */
record Header(Row row, int student, int repository, List<Row> body) {
    /** Titles and notes above the headings take no more rows than this. */
    private static final int SEARCHED_ROWS = 50;

    /** The delimiter is whichever one makes a row hold both headings. */
    static Header find(Path file, String text) {
        List<Table> tables = Table.delimitersFor(text).stream()
                .map(delimiter -> Table.split(text, delimiter))
                .toList();
        for (Table table : tables) {
            List<Row> rows = table.rows();
            for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
                Row row = rows.get(i);
                if (missingFrom(row).isEmpty()) {
                    requireClosedQuotes(file, table);
                    return new Header(
                            row,
                            place(file, row, Column.STUDENT),
                            place(file, row, Column.REPOSITORY),
                            rows.subList(i + 1, rows.size()));
                }
            }
        }
        throw notFound(file, tables);
    }

    private static List<Column> missingFrom(Row row) {
        return Stream.of(Column.values())
                .filter(column -> column.placesIn(row).isEmpty())
                .toList();
    }

    private static void requireClosedQuotes(Path file, Table table) {
        if (table.unclosedQuoteLine().isPresent()) {
            throw BadInputException.at(
                    file, table.unclosedQuoteLine().getAsInt(), "a quotation mark is never closed; close or remove it");
        }
    }

    private static int place(Path file, Row row, Column column) {
        List<Integer> places = column.placesIn(row);
        if (places.size() > 1) {
            throw BadInputException.at(
                    file,
                    row.line(),
                    "two columns are headed `" + row.cell(places.get(0)) + "`; rename the one that is not meant");
        }
        return places.get(0);
    }

    private static BadInputException notFound(Path file, List<Table> tables) {
        return tables.stream()
                .flatMap(table -> table.rows().stream().limit(SEARCHED_ROWS))
                .filter(row -> missingFrom(row).size() == 1)
                .findFirst()
                .map(row -> {
                    String heading = missingFrom(row).get(0).heading();
                    String fix = Spelling.nearest(heading, row.cells())
                            .map(near -> "rename `" + VisibleText.oneLine(near) + "`")
                            .orElse("add one, or rename the column that holds it");
                    return BadInputException.at(file, row.line(), "no column is headed `" + heading + "`; " + fix);
                })
                .orElseGet(() -> BadInputException.at(
                        file,
                        1,
                        "found no headings; a roster is a CSV file that starts with the line `student,repository`"));
    }
}
