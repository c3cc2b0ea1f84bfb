package marker.course.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;

/** A table from an .xlsx file, or from a CSV file in any encoding and with any usual delimiter. Every fault names its line and the fix. */
public final class Sheet {
    private static final int MAX_MEGABYTES = 16;
    private static final Pattern UNLIKELY_IN_A_NAME = Pattern.compile("[^\\p{ASCII}\\p{L}\\p{Z}\\p{Pd}’]");
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    private final Path file;
    private final String charset;
    private final Header header;
    private final List<Row> rows;
    private final List<String> remarks;
    private final Map<Column, Integer> places = new ConcurrentHashMap<>();

    private Sheet(Path file, String charset, Header header, List<Row> rows, List<String> remarks) {
        this.remarks = remarks;
        this.file = file;
        this.charset = charset;
        this.header = header;
        this.rows = rows;
    }

    /**
     * Reads a table that has the {@code required} columns, of which there must be at least one.
     *
     * @param what the kind of file, for messages, such as "roster"
     * @param optional other columns that help to tell the headings from a title above them
     */
    public static Sheet read(Path file, String what, List<Column> required, List<Column> optional) {
        return of(file, what, bytesOf(file, what), required, optional);
    }

    /**
     * Reads a table whose headings may be in any language.
     *
     * @param known gives the columns that must be there, if a row is that of the headings, and otherwise none
     */
    public static Optional<Sheet> readIfHeaded(Path file, String what, Function<Row, List<Column>> known) {
        byte[] bytes = bytesOf(file, what);
        Collection<Table> tables = Workbook.isOne(bytes)
                ? Workbook.read(file, what, bytes).values()
                : Table.waysToSplit(DecodedText.of(bytes).text());
        return tables.stream()
                .flatMap(Header::candidatesIn)
                .map(candidate -> known.apply(candidate.row()))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .map(columns -> of(file, what, bytes, columns, List.of()));
    }

    private static Sheet of(Path file, String what, byte[] bytes, List<Column> required, List<Column> optional) {
        if (Workbook.isOne(bytes)) {
            SheetChoice choice = SheetChoice.among(Workbook.read(file, what, bytes), file, what, required, optional);
            return new Sheet(file, UTF_8.name(), choice.header(), body(choice.header(), required), choice.warnings());
        }
        DecodedText decoded = DecodedText.of(bytes);
        Header header = Header.find(file, Table.waysToSplit(decoded.text()), what, required, optional);
        Sheet sheet = new Sheet(file, decoded.charset().name(), header, body(header, required), List.of());
        sheet.rows.forEach(sheet::requireNoSpareCell);
        return sheet;
    }

    private static List<Row> body(Header header, List<Column> required) {
        int last = required.stream()
                .mapToInt(column -> column.placesIn(header.row()).get(0))
                .max()
                .orElseThrow();
        return header.body().stream()
                .filter(row -> !row.cells().equals(header.row().cells()) && !isComment(row, last))
                .toList();
    }

    public Path file() {
        return file;
    }

    public char delimiter() {
        return header.table().delimiter();
    }

    public Row header() {
        return header.row();
    }

    /** The rows below the headings, without empty ones, comments and repeats of the headings. */
    public List<Row> rows() {
        return rows;
    }

    public boolean has(Column column) {
        return placeOf(column) >= 0;
    }

    /** Counted from 0; -1 if the table has no such column. */
    public int placeOf(Column column) {
        return places.computeIfAbsent(
                column, key -> key.placesIn(header.row()).stream().findFirst().orElse(-1));
    }

    /** Empty if the table has no such column. */
    public String cell(Row row, Column column) {
        return row.cell(placeOf(column));
    }

    /** The cell as an id. One that is missing, or that a spreadsheet or an encoding has spoilt, is refused. */
    public StudentId student(Row row, Column column) {
        StudentId student = new StudentId(oneLine(row, column));
        String id = student.text();
        if (id.isEmpty()) {
            throw fault(row, "this row has no student id; fill it in, or remove the row");
        }
        if (ROUNDED_NUMBER.matcher(id).matches()) {
            throw fault(
                    row,
                    "a spreadsheet has rounded the id `" + student
                            + "`; format the column as text, enter the ids again and save");
        }
        // In a file that is not Unicode, signs where letters should be show that the code page was guessed wrongly.
        if (id.contains("\uFFFD")
                || (isGuessed() && UNLIKELY_IN_A_NAME.matcher(id).find())) {
            throw fault(row, "the id `" + student + "` has damaged characters; save the file as CSV UTF-8");
        }
        return student;
    }

    /** The cell, refused if a stray quotation mark may have made it swallow the next rows. */
    public String oneLine(Row row, Column column) {
        String cell = cell(row, column);
        if (cell.contains("\n")) {
            throw fault(row, "a cell has a line break in it; remove the line break, or the extra quotation mark");
        }
        return cell;
    }

    /** Says so if the encoding was a guess that matters to this column of ids, or if the sheet was. */
    public List<String> warnings(Column column) {
        return Stream.concat(
                        remarks.stream(),
                        rows.stream()
                                .filter(row ->
                                        isGuessed() && cell(row, column).chars().anyMatch(c -> c > '~'))
                                .limit(1)
                                .map(row -> file + ":" + row.line() + ": read as " + charset + ", which gives the id `"
                                        + new StudentId(cell(row, column))
                                        + "`; if that is wrong, save the file as CSV UTF-8"))
                .toList();
    }

    /** Says so if the encoding was a guess that matters to any cell, for a table that is written out again. */
    public List<String> warnings() {
        return rows.stream()
                .filter(row -> isGuessed())
                .flatMap(row -> row.cells().stream()
                        .filter(cell -> cell.chars().anyMatch(c -> c > '~'))
                        .map(cell -> file + ":" + row.line() + ": read as " + charset + ", which gives `"
                                + VisibleText.oneLine(cell) + "`; if that is wrong, save the file as CSV UTF-8"))
                .limit(1)
                .toList();
    }

    public BadInputException fault(Row row, String causeAndFix) {
        return BadInputException.at(file, row.line(), causeAndFix);
    }

    private boolean isGuessed() {
        return !charset.startsWith("UTF");
    }

    private void requireNoSpareCell(Row row) {
        if (row.cells().stream().skip(header.row().cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw fault(
                    row,
                    "this row has more cells than there are headings; put quotation marks around any cell that"
                            + " contains the delimiter, or add a heading");
        }
    }

    private static boolean isComment(Row row, int lastRequired) {
        // A table that was pasted from Markdown brings its fence along.
        return (row.cell(0).startsWith("# ") || row.cell(0).equals("```"))
                && row.cell(Math.max(1, lastRequired)).isEmpty();
    }

    private static byte[] bytesOf(Path file, String what) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new BadInputException(file + " is over " + MAX_MEGABYTES + " MB, too large to be the " + what
                        + "; check that it is the right file");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot read the " + what + " " + file + " (" + Reasons.of(e) + "); check its path and permissions",
                    e);
        }
    }
}
