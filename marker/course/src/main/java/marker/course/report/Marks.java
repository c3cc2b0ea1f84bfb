package marker.course.report;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes marks in one way everywhere: exactly, with a point, and with no exponent or trailing zeros. */
public final class Marks {
    private Marks() {}

    /** Empty where there is no mark. */
    public static String text(@Nullable BigDecimal mark) {
        return mark == null ? "" : plain(mark).toPlainString();
    }

    public static BigDecimal plain(BigDecimal mark) {
        BigDecimal stripped = mark.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
