package marker.course.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import marker.common.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The visible sheets of an .xlsx file, as tables of text. */
final class Workbook {
    private static final int MAX_UNPACKED_MEGABYTES = 64;
    private static final int MAX_CELLS = 5_000_000;

    private final Path file;
    private final String what;
    private long cells;

    private Workbook(Path file, String what) {
        this.file = file;
        this.what = what;
    }

    /** By its content, since a CSV file may have been given a workbook's ending, and the other way round. */
    static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** By their names, in the workbook's order. */
    static Map<String, Table> read(Path file, String what, byte[] bytes) {
        try {
            return new Workbook(file, what).tables(bytes);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    file + " is not a workbook that the marker can read: it is damaged, has a password, or is of"
                            + " another kind than .xlsx; save the " + what + " as .xlsx with no password, or as CSV",
                    e);
        }
    }

    private Map<String, Table> tables(byte[] bytes) throws IOException {
        requireSmallWhenUnpacked(bytes);
        Map<String, Table> tables = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (var rows = sheet.openStream()) {
                        tables.put(
                                sheet.getName(),
                                new Table(
                                        ',',
                                        rows.map(row -> textOf(row, book.isDate1904()))
                                                .filter(row -> !row.isEmpty())
                                                .toList(),
                                        OptionalInt.empty()));
                    }
                }
            }
        }
        return tables;
    }

    private Row textOf(org.dhatim.fastexcel.reader.Row row, boolean from1904) {
        cells += row.getCellCount() + 1;
        if (cells > MAX_CELLS) {
            throw tooLarge("has more than " + MAX_CELLS + " cells");
        }
        List<String> texts =
                row.stream().map(cell -> CellText.of(cell, from1904)).toList();
        int end = texts.size();
        while (end > 0 && texts.get(end - 1).isEmpty()) {
            end--;
        }
        return Row.of(row.getRowNum(), List.copyOf(texts.subList(0, end)));
    }

    /** The sizes that a zip declares may be false, so the bytes are counted. */
    private void requireSmallWhenUnpacked(byte[] bytes) throws IOException {
        long left = (long) MAX_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw tooLarge("is over " + MAX_UNPACKED_MEGABYTES + " MB when unpacked");
                        }
                    }
                }
            }
        }
    }

    private BadInputException tooLarge(String how) {
        return new BadInputException(
                file + " " + how + ", too large to be the " + what + "; save only its sheet, as CSV");
    }
}
