package marker.course.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as text that has one meaning, whatever the language of the spreadsheet that saved it. */
final class CellText {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*]");
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A spreadsheet keeps no more digits than this. */
    private static final int EXACT_DIGITS = 15;

    private static final int LAST_DAY = 2_958_465;

    private CellText() {}

    static String of(@Nullable Cell cell, boolean from1904) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            return "";
        }
        if (!(value instanceof BigDecimal number)) {
            return value.toString();
        }
        int builtIn = requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?s);.*|general", "");
        if (number.precision() - number.scale() > EXACT_DIGITS || number.scale() > 10 * EXACT_DIGITS) {
            // In this form, an id that has lost its last digits is refused.
            return String.format(Locale.ROOT, "%.5E", number.doubleValue());
        }
        if ((isBuiltInDate(builtIn) || format.matches("(?s).*[dy].*"))
                && number.signum() > 0
                && number.longValue() <= LAST_DAY) {
            return date(number, from1904, builtIn == 22 || format.contains("h"));
        }
        if (format.contains("h") || format.contains(":") || (builtIn >= 18 && builtIn <= 21)) {
            // A length of time is stored in days, and 48:00 must not be read as 2 hours.
            long minutes = Math.round(number.doubleValue() * Duration.ofDays(1).toMinutes());
            return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
        }
        String plain = number.round(new MathContext(EXACT_DIGITS, RoundingMode.HALF_EVEN))
                .stripTrailingZeros()
                .toPlainString();
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    /** Those from 27 are East Asian, and have no format string in the file. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    }

    private static String date(BigDecimal days, boolean from1904, boolean showsTime) {
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(Math.round(days.doubleValue() * Duration.ofDays(1).toSeconds()));
        if (!showsTime && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate().toString();
        }
        return time.getSecond() == 0 ? MINUTES.format(time) : time.toString().replace('T', ' ');
    }
}
