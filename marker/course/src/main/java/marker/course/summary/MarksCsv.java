package marker.course.summary;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.report.Marks;
import marker.course.report.ReportJson;
import marker.course.text.VisibleText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** The text of {@code marks.csv}. */
public final class MarksCsv {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]");
    private static final CSVFormat QUOTED =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
    /** With the semicolon, at which a spreadsheet in many locales would start a new cell. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^ | $");

    private MarksCsv() {}

    public static String of(Summary summary) {
        Stream<String> headings = Stream.concat(
                Stream.of("student", "status", "mark", "out_of"),
                summary.tasks().stream().map(task -> text(task.id())));
        return Stream.concat(Stream.of(headings), summary.rows().stream().map(row -> cells(summary, row)))
                .map(cells -> cells.collect(joining(",", "", "\n")))
                .collect(joining());
    }

    /**
     * The same behind a byte-order mark, if Excel would garble it without one. The plain file never has the mark,
     * because other readers take it for part of the first heading.
     */
    public static Optional<String> forExcel(String csv) {
        return csv.chars().allMatch(c -> c <= '~') ? Optional.empty() : Optional.of("\uFEFF" + csv);
    }

    private static Stream<String> cells(Summary summary, StudentRow row) {
        return Stream.concat(
                Stream.of(
                        text(row.id().text()),
                        ReportJson.word(row.status()),
                        Marks.text(row.mark()),
                        Marks.text(row.outOf())),
                summary.tasks().stream()
                        .map(task -> row.task(task.id())
                                .map(own -> Marks.text(own.mark()))
                                .orElse("")));
    }

    /** A cell that a spreadsheet shows as text, whatever it holds. */
    public static String text(String raw) {
        String inert = inert(raw);
        return NEEDS_QUOTES.matcher(inert).find() ? QUOTED.format(inert) : inert;
    }

    /** The same, before it is quoted. */
    public static String inert(String raw) {
        String visible = VisibleText.oneLine(raw);
        String inert = FORMULA.matcher(visible).lookingAt() ? "'" + visible : visible;
        // Such a spreadsheet may ignore quotation marks that close before a comma, so each part is made inert too.
        return inert.replaceAll(";(?=\"*" + FORMULA.pattern() + ")", ";'");
    }
}
