package marker.app.terminal;

import java.util.Arrays;
import java.util.List;

/** Rows in aligned columns. */
public final class TextTable {
    private TextTable() {}

    /** The columns from {@code firstNumber} to {@code lastNumber} are aligned to the right. */
    public static String of(List<List<String>> rows, int firstNumber, int lastNumber) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column)))));
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(row.get(column)));
                line.append(
                                column >= firstNumber && column <= lastNumber
                                        ? padding + row.get(column)
                                        : row.get(column) + padding)
                        .append("  ");
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
