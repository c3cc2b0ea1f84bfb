package marker.course.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import marker.common.BadInputException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Writes marks in one way everywhere: exactly, with a point, and with no exponent or trailing zeros. */
public final class Marks {
    /** A spreadsheet's formula may give 7.300000000000001. */
    private static final int MOST_DECIMALS = 9;

    private Marks() {}

    /** Empty where there is no mark. */
    public static String text(@Nullable BigDecimal mark) {
        return mark == null ? "" : plain(mark).toPlainString();
    }

    /** A mark as somebody typed it, with a point or a comma. {@code what} starts the message that refuses it. */
    public static BigDecimal parse(String text, BigDecimal outOf, String what) {
        BigDecimal mark = text.matches("\\d{1,9}([.,]\\d{0,30})?|[.,]\\d{1,30}")
                ? new BigDecimal(text.replace(',', '.')).setScale(MOST_DECIMALS, RoundingMode.HALF_UP)
                : null;
        if (mark == null || mark.compareTo(outOf) > 0) {
            throw new BadInputException(what + " must be a number from 0 to " + text(outOf) + ", not `"
                    + StringUtils.abbreviate(text, 40) + "`.");
        }
        return plain(mark);
    }

    public static BigDecimal plain(BigDecimal mark) {
        BigDecimal stripped = mark.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
