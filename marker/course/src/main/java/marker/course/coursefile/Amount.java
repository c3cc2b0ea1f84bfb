package marker.course.coursefile;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.report.Marks;

/** A number of marks, or a share of some. */
public record Amount(BigDecimal number, Unit unit) {
    private static final Pattern FORM = Pattern.compile(
            "(\\d{1,6}(?:\\.\\d{1,6})?) *(?:(marks?)|%(?: of (?:the )?(?:(mark)|maximum))?)", Pattern.CASE_INSENSITIVE);

    public enum Unit {
        MARKS,
        PERCENT_OF_MAXIMUM,
        PERCENT_OF_MARK
    }

    /** A bare number is refused: 10 could be marks or a percentage. */
    public static Amount parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    "`" + text + "` is not an amount; write it like `10%`, `10% of the mark` or `0.5 marks`");
        }
        BigDecimal number = new BigDecimal(form.group(1));
        if (form.group(2) != null) {
            return new Amount(number, Unit.MARKS);
        }
        if (number.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new IllegalArgumentException("`" + text + "` is too much; give at most 100%");
        }
        return new Amount(number, form.group(3) == null ? Unit.PERCENT_OF_MAXIMUM : Unit.PERCENT_OF_MARK);
    }

    BigDecimal inMarks(BigDecimal mark, BigDecimal outOf) {
        return switch (unit) {
            case MARKS -> number;
            case PERCENT_OF_MAXIMUM -> outOf.multiply(number).movePointLeft(2);
            case PERCENT_OF_MARK -> mark.multiply(number).movePointLeft(2);
        };
    }

    @Override
    public String toString() {
        return Marks.text(number)
                + switch (unit) {
                    case MARKS -> number.compareTo(BigDecimal.ONE) == 0 ? " mark" : " marks";
                    case PERCENT_OF_MAXIMUM -> "% of the maximum";
                    case PERCENT_OF_MARK -> "% of the mark";
                };
    }
}
