package marker.course.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.common.BadInputException;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final Column STUDENT = Column.of("student");
    private static final Column DAYS = Column.of("days");

    @TempDir
    Path folder;

    @Test
    void cellsAreReadAsTheyAreMeant() throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Sheet1");
            sheet.value(0, 1, "A title");
            sheet.value(2, 1, "student");
            List<Map.Entry<Number, String>> cells = List.of(
                    Map.entry(731, "0000000"),
                    Map.entry(2400731.0, "General"),
                    Map.entry(123456789012L, "General"),
                    Map.entry(46421, "mm-dd-yy"),
                    Map.entry(46421 + 17 / 24.0, "[$-809]d/m/yyyy\\ hh:mm;@"),
                    Map.entry(46421.5, "d mmm"),
                    Map.entry(3, "0 \"days\""),
                    Map.entry(2, "[h]:mm"));
            for (int i = 0; i < cells.size(); i++) {
                sheet.value(3 + i, 1, cells.get(i).getKey());
                sheet.style(3 + i, 1).format(cells.get(i).getValue()).set();
            }
            sheet.value(12, 1, "007");
            sheet.value(12, 5, "a remark with no heading");
        });
        Sheet sheet = read(file);

        assertThat(sheet.rows().stream().map(row -> sheet.cell(row, STUDENT)))
                .containsExactly(
                        "0000731",
                        "2400731",
                        "123456789012",
                        "2027-02-03",
                        "2027-02-03 17:00",
                        "2027-02-03 12:00",
                        "3",
                        "48:00",
                        "007");
        assertThat(sheet.rows().get(0).line()).isEqualTo(4);
    }

    @Test
    void anIdThatIsTooLongForASpreadsheetIsRefused() throws IOException {
        Sheet sheet = read(book(book -> table(book, "Sheet1", "student").value(1, 0, 1.234567890123456e17)));
        assertThatThrownBy(() -> sheet.student(sheet.rows().get(0), STUDENT))
                .hasMessageContaining("has rounded the id");
    }

    @Test
    void theSheetIsChosenByItsHeadingsOrItsNameAndNeverByChance() throws IOException {
        assertThat(firstStudent(book -> {
                    table(book, "Notes", "remarks");
                    table(book, "Old", "student").setVisibilityState(VisibilityState.HIDDEN);
                    table(book, "Class", "student");
                }))
                .isEqualTo("Class");
        assertThat(firstStudent(book -> {
                    table(book, "Last year", "student", "days");
                    table(book, "Extensions", "student", "days");
                }))
                .isEqualTo("Extensions");
        assertThat(read(book(book -> {
                            table(book, "Class", "student");
                            table(book, "Granted", "student", "days");
                        }))
                        .warnings(STUDENT))
                .singleElement()
                .asString()
                .contains("from the sheet `Granted`, and not from `Class`");
        assertThatThrownBy(() -> firstStudent(book -> {
                    table(book, "Monday", "student", "days");
                    table(book, "Friday", "student", "days");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("`Monday`, `Friday`", "name only that sheet `extension`");
    }

    @Test
    void aZipThatUnpacksToTooMuchIsRefused() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 65; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("over 64 MB when unpacked");
    }

    @Test
    void aFileIsKnownByItsContent() throws IOException {
        Path file = book(book -> table(book, "Class", "student"));
        byte[] whole = Files.readAllBytes(file);
        for (byte[] unreadable :
                List.of(Arrays.copyOf(whole, whole.length / 2), HexFormat.of().parseHex("d0cf11e0a1b11ae10000"))) {
            Files.write(file, unreadable);
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("with no password, or as CSV");
        }
        Files.writeString(file, "student\nk1\n");
        assertThat(read(file).rows()).hasSize(1);
    }

    private String firstStudent(Consumer<org.dhatim.fastexcel.Workbook> filling) throws IOException {
        return read(book(filling)).rows().get(0).cell(0);
    }

    /** Its one row has the sheet's name. */
    private static Worksheet table(org.dhatim.fastexcel.Workbook book, String name, String... headings) {
        Worksheet sheet = book.newWorksheet(name);
        IntStream.range(0, headings.length).forEach(i -> sheet.value(0, i, headings[i]));
        sheet.value(1, 0, name);
        return sheet;
    }

    private Path book(Consumer<org.dhatim.fastexcel.Workbook> filling) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            filling.accept(book);
        }
        return file;
    }

    private static Sheet read(Path file) {
        return Sheet.read(file, "extension list", List.of(STUDENT), List.of(DAYS));
    }
}
